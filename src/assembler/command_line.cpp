#include "assembler/command_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>

#include "assembler/settings.hpp"
#include "base/files/files.hpp"
#include "base/text/make_syntax.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

[[noreturn]] void refuse(const std::string& message) {
    throw Error(ExitStatus::usage, message + "; see 'vft asm --help'");
}

class CommandReader {
public:
    explicit CommandReader(const std::vector<std::string>& words) : words_(words) {}

    CommandLine run() {
        while (next_ < words_.size()) {
            word_ = words_[next_++];
            if (word_.size() < 2 || word_[0] != '-') {
                options_.inputs.push_back({path_from_utf8(word_)});
            } else if (!(word_.starts_with("--") ? read_long_option() : read_short_option())) {
                read_switch();
            }
        }
        if (command_.wants_version) return std::move(command_);
        if (options_.inputs.empty()) refuse("there is no source file to assemble");
        options_.want_symbols = false;
        name_unnamed_files();
        define_date_and_time();
        return std::move(command_);
    }

private:
    // What is joined to the option or, failing that, the next word.
    std::string value_or_next(std::string_view joined) {
        if (!joined.empty()) return std::string(joined);
        if (next_ == words_.size()) refuse(fmt::format("'{}' needs a value", word_));
        return words_[next_++];
    }

    // As in sjasmplus, the folder given last is searched first.
    void add_folder(const std::string& folder) {
        options_.include_folders.insert(options_.include_folders.begin(), path_from_utf8(folder));
    }

    void add_define(const std::string& text) {
        const std::size_t equals = std::min(text.find('='), text.size());
        if (equals == 0) refuse(fmt::format("'{}' defines no name", word_));
        options_.defines.emplace_back(text.substr(0, equals), text.substr(std::min(equals + 1, text.size())));
    }

    bool read_short_option() {
        const std::string_view two = word_.substr(0, 2);
        const std::string_view three = word_.substr(0, 3);
        if (two == "-I" || two == "-i") {
            add_folder(value_or_next(word_.substr(2)));
        } else if (two == "-D") {
            add_define(value_or_next(word_.substr(2)));
        } else if (three == "-MF") {
            command_.dependency_file = path_from_utf8(value_or_next(word_.substr(3)));
        } else if (three == "-MT") {
            command_.dependency_targets.push_back(value_or_next(word_.substr(3)));
        } else if (word_ == "-MD") {
            wants_dependencies_ = true;
        } else if (word_ == "-MP") {
            command_.phony_dependencies = true;
        } else {
            return false;
        }
        return true;
    }

    std::size_t one_of(std::string_view value, std::string_view choices) const {
        const std::vector<std::string_view> all = split_words(choices);
        const auto found = std::find(all.begin(), all.end(), value);
        if (found == all.end())
            refuse(fmt::format("'{}' takes one of: {}", word_.substr(0, word_.find('=')), choices));
        return static_cast<std::size_t>(found - all.begin());
    }

    bool read_long_option() {
        const std::size_t equals = word_.find('=');
        const std::string_view name = word_.substr(2, equals - 2);
        const std::string_view value = equals != std::string_view::npos ? word_.substr(equals + 1) : "";
        const std::pair<std::string_view, fs::path*> files[]{{"raw", &options_.raw_file},
                                                             {"hex", &options_.hex_file},
                                                             {"sym", &options_.symbol_file},
                                                             {"exp", &options_.export_file}};
        for (const auto& [option, path] : files) {
            if (name != option) continue;
            // Taking the next word could write over a source.
            if (value.empty()) refuse(fmt::format("write --{}=FILE", name));
            *path = path_from_utf8(value);
            return true;
        }
        if (name == "lst") {
            wants_listing_ = true;
            options_.listing_file = path_from_utf8(value);
        } else if (name == "sld") {
            wants_sld_ = true;
            options_.sld_file = path_from_utf8(value);
        } else if (name == "lstlab") {
            options_.list_labels = true;
        } else if (name == "inc") {
            equals == std::string_view::npos ? options_.include_folders.clear()
                                             : add_folder(value_or_next(value));
        } else if (name == "define") {
            add_define(value_or_next(value));
        } else if (name == "outprefix") {
            options_.output_prefix = value;
        } else if (name == "fullpath") {
            options_.shown_paths =
                static_cast<Options::ShownPaths>(one_of(value.empty() ? "rel" : value, "off rel on"));
        } else if (name == "msg") {
            command_.messages = static_cast<CommandLine::Messages>(one_of(value, "all war err none"));
        } else if (name == "color") {
            const std::size_t choice = one_of(value, "off on auto");
            command_.colour = choice == 2 ? std::nullopt : std::optional(choice == 1);
        } else if (word_ == "--trust") {
            options_.is_trusted = true;
        } else if (name == "version") {
            command_.wants_version = true;
        } else if (name == "i8080" || name == "lr35902") {
            refuse(fmt::format("{} is not supported: only the Z80 and the Z80N are", word_));
        } else {
            return name == "nologo";
        }
        return true;
    }

    void read_switch() {
        if (word_.starts_with("-o") || word_.starts_with("--output"))
            refuse(fmt::format("'{}' is not an option: write --raw=FILE", word_));
        options_.flags.emplace_back(word_);
        if (Switches().apply(word_)) return;
        const std::vector<std::string> known{
            "--raw",    "--hex",     "--lst",    "--lstlab",     "--sym",      "--exp",
            "--sld",    "--inc",     "--msg",    "--zxnext",     "--fullpath", "--outprefix",
            "--nologo", "--nofakes", "--dirbol", "--reversepop", "--define",   "--trust"};
        throw Error(ExitStatus::usage, fmt::format("'{}' is not an option of 'vft asm'{}", word_,
                                                   did_you_mean(word_.substr(0, word_.find('=')), known)));
    }

    void name_unnamed_files() {
        const fs::path& first = options_.inputs.front().path;
        const auto name = [&first](bool wanted, fs::path& path, const char* extension) {
            if (wanted && path.empty())
                path = fs::path(first == "-" ? "stdin" : first).replace_extension(extension);
        };
        name(wants_listing_, options_.listing_file, ".lst");
        name(wants_sld_, options_.sld_file, ".sld.txt");
        name(wants_dependencies_, command_.dependency_file, ".d");
    }

    // SOURCE_DATE_EPOCH stands in for the clock in a reproducible build.
    void define_date_and_time() {
        const char* const epoch = std::getenv("SOURCE_DATE_EPOCH");
        const std::time_t now = epoch != nullptr ? std::strtoll(epoch, nullptr, 10) : std::time(nullptr);
        const std::tm* const parts = epoch != nullptr ? std::gmtime(&now) : std::localtime(&now);
        if (parts == nullptr) return;
        options_.time = now;
        options_.time_is_local = epoch == nullptr;
        options_.defines.insert(options_.defines.begin(),
                                {{"__DATE__", fmt::format("\"{:04}-{:02}-{:02}\"", parts->tm_year + 1900,
                                                          parts->tm_mon + 1, parts->tm_mday)},
                                 {"__TIME__", fmt::format("\"{:02}:{:02}:{:02}\"", parts->tm_hour,
                                                          parts->tm_min, parts->tm_sec)}});
    }

    const std::vector<std::string>& words_;
    std::size_t next_ = 0;
    std::string_view word_;
    CommandLine command_;
    Options& options_ = command_.options;
    bool wants_listing_ = false;
    bool wants_sld_ = false;
    bool wants_dependencies_ = false;
};

}  // namespace

CommandLine parse_command_line(const std::vector<std::string>& words) {
    const char* const standing = std::getenv("SJASMPLUSOPTS");
    const std::vector<std::string_view> first = split_words(standing != nullptr ? standing : "");
    std::vector<std::string> all(first.begin(), first.end());
    all.insert(all.end(), words.begin(), words.end());
    return CommandReader(all).run();
}

std::vector<fs::path> outputs_named(const CommandLine& command) {
    const Options& given = command.options;
    return {given.raw_file,    given.hex_file, given.listing_file,     given.symbol_file,
            given.export_file, given.sld_file, command.dependency_file};
}

std::string dependency_rules(const CommandLine& command, const Result& result) {
    std::vector<std::string> targets = command.dependency_targets;
    for (const OutputFile& file : result.files) {
        if (command.dependency_targets.empty() && file.path != "-")
            targets.push_back(escaped_for_make(file.path));
    }
    for (const fs::path& file : result.written_files) {
        if (command.dependency_targets.empty()) targets.push_back(escaped_for_make(file));
    }
    if (targets.empty()) targets.push_back(escaped_for_make(command.dependency_file));
    std::string rules = join(targets, " ") + ":";
    std::string phony;
    for (const fs::path& path : result.dependencies) {
        rules += " \\\n  " + input_for_make(path);
        if (command.phony_dependencies) phony += input_for_make(path) + ":\n";
    }
    return rules + "\n" + phony;
}

void add_dependency_file(const CommandLine& command, Result& result) {
    const fs::path& file = command.dependency_file;
    if (file.empty()) return;
    for (const fs::path& input : result.dependencies) {
        if (std::error_code absent; fs::equivalent(input, file, absent))
            refuse(fmt::format("the dependency file would write over '{}'", path_to_utf8(input)));
    }
    result.files.push_back({file, to_bytes(dependency_rules(command, result))});
}

}  // namespace vft::assembler
