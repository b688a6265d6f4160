#include "project/manifest/json.hpp"

#include <fmt/core.h>

#include <map>
#include <nlohmann/json.hpp>

namespace vft::project {
namespace {

// The parser reports no positions, so this iterator shows how far it has read.
struct WatchedCursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at;
    std::size_t* characters_read;

    reference operator*() const { return *at; }
    WatchedCursor& operator++() {
        ++at;
        ++*characters_read;
        return *this;
    }
    bool operator==(const WatchedCursor& other) const { return at == other.at; }
};

class JsonTreeBuilder {
public:
    explicit JsonTreeBuilder(const SourceFile& source) : source_(source) {}

    Json parse() {
        const std::string_view text = source_.text();
        nlohmann::json::sax_parse(WatchedCursor{text.data(), &read_},
                                  WatchedCursor{text.data() + text.size(), &read_}, this,
                                  nlohmann::json::input_format_t::json, true, true);
        return std::move(root_);
    }

    bool null() { return add({Json::Kind::null, take_token()}); }
    bool boolean(bool value) { return add({Json::Kind::boolean, take_token(), "", value ? 1 : 0}); }
    bool number_integer(std::int64_t value) {
        return add({Json::Kind::whole_number, take_number(), "", value});
    }
    bool number_unsigned(std::uint64_t value) {
        return number_integer(static_cast<std::int64_t>(std::min<std::uint64_t>(value, INT64_MAX)));
    }
    bool number_float(double, const std::string&) { return add({Json::Kind::other_number, take_number()}); }
    bool string(std::string& value) { return add({Json::Kind::string, take_token(), value}); }
    bool binary(nlohmann::json::binary_t&) { return false; }
    bool start_object(std::size_t) { return open(Json::Kind::object); }
    bool start_array(std::size_t) { return open(Json::Kind::list); }
    bool end_object() { return close(); }
    bool end_array() { return close(); }

    bool key(std::string& name) {
        Level& level = levels_.back();
        level.key = name;
        level.key_span = take_token();
        const auto [first, is_new] = level.keys.emplace(name, level.key_span);
        if (is_new) return true;
        Diagnostic twice{Severity::error, level.key_span.location(),
                         fmt::format("\"{}\" is given twice", name)};
        throw Error(ExitStatus::fault, {twice.note(first->second.location(), "it is first given here")});
    }

    bool parse_error(std::size_t, const std::string&, const std::exception& error) {
        const std::string_view text = source_.text();
        const std::size_t at = next_token();
        const std::size_t comma = text.substr(0, at).find(',', token_end_);
        const char found = at < text.size() ? text[at] : '\0';
        if (comma != std::string_view::npos && (found == '}' || found == ']')) {
            fail(comma, "JSON allows no comma after the last item; remove this one");
        }
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash != std::string_view::npos ? dash + 3 : cause.find(' ') + 1);
        cause = cause.substr(0, cause.find("; last read"));
        const bool comma_missing = comma == std::string_view::npos &&
                                   cause.starts_with("unexpected string") && !cause.ends_with("':'") &&
                                   !levels_.empty();
        const char* const hint = comma_missing                          ? "; is a comma missing before it?"
                                 : cause.ends_with("UTF-8 byte")        ? "; save the file as UTF-8"
                                 : cause.ends_with("after backslash")   ? "; write / in a path"
                                 : cause.starts_with("invalid literal") ? "; text goes in double quotes"
                                                                        : "";
        fail(at, fmt::format("this is not JSON: {}{}", cause, hint));
    }

private:
    struct Level {
        Json value;
        std::string key;
        Span key_span;
        std::map<std::string, Span> keys;
    };

    [[noreturn]] void fail(std::size_t offset, std::string message) const {
        throw Error(ExitStatus::fault, source_.locate(offset), std::move(message));
    }

    // Past the blanks, comments and punctuation that follow the last token.
    std::size_t next_token() const {
        const std::string_view text = source_.text();
        for (std::size_t at = token_end_;;) {
            at = std::min(text.find_first_not_of(" \t\n,:", at), text.size());
            const std::string_view opening = text.substr(at, 2);
            const std::string_view closing = opening == "//" ? "\n" : "*/";
            const std::size_t end =
                opening == "//" || opening == "/*" ? text.find(closing, at + 2) : text.npos;
            if (end == text.npos) return at;
            at = end + closing.size();
        }
    }

    Span take_token(std::size_t read_ahead = 0) {
        const std::size_t begin = next_token();
        token_end_ = read_ - read_ahead;
        return {&source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(token_end_)};
    }

    Span take_number() { return take_token(1); }

    bool add(Json value) {
        if (levels_.empty()) {
            root_ = std::move(value);
        } else {
            value.key = levels_.back().key;
            value.key_span = levels_.back().key_span;
            levels_.back().value.items.push_back(std::move(value));
        }
        return true;
    }

    bool open(Json::Kind kind) {
        if (levels_.size() == max_json_depth) {
            fail(next_token(), fmt::format("JSON may be nested at most {} deep", max_json_depth));
        }
        levels_.push_back({{kind, take_token()}});
        return true;
    }

    bool close() {
        take_token();
        Json value = std::move(levels_.back().value);
        levels_.pop_back();
        return add(std::move(value));
    }

    const SourceFile& source_;
    std::size_t read_ = 0;
    std::size_t token_end_ = 0;
    std::vector<Level> levels_;
    Json root_;
};

}  // namespace

Json parse_json(const SourceFile& source) { return JsonTreeBuilder(source).parse(); }

}  // namespace vft::project
