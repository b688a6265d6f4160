#include "runner/inspect/source_tracker.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "runner/boot/target_machine.hpp"

namespace vft::runner {
namespace {

constexpr Address string_source = 0xFFFF;
constexpr int lines_per_screen = 16;
constexpr std::ptrdiff_t most_self_inclusions = 3;

std::vector<std::uint32_t> find_line_starts(ByteView bytes) {
    std::vector<std::uint32_t> starts{0};
    for (std::uint32_t at = 0; at < bytes.size(); ++at) {
        const bool pair_follows = bytes[at] == '\r' && at + 1 < bytes.size() && bytes[at + 1] == '\n';
        if (bytes[at] == '\n' || (bytes[at] == '\r' && !pair_follows)) starts.push_back(at + 1);
    }
    return starts;
}

}  // namespace

SourceTracker::SourceTracker(const ForthSystem& system, Dictionary& dictionary, Watches& watches,
                             const Image& image, bool verbatim)
    : system_(system), dictionary_(dictionary), watches_(watches), image_(image), verbatim_(verbatim) {
    watch("INCLUDE", [this] { request_ = Request::include; });
    watch("NEEDS", [this] {
        request_ = Request::needs;
        watches_.at_return([this] { request_ = Request::none; });
    });
    watch("ERROR", [this] {  // a program may catch it, and then NEEDS never returns
        if (std::exchange(request_, Request::none) == Request::needs)
            needs_failed_at_ = system_.machine().tstates();
    });
    watch("F_INCLUDE", [this] { enter_file(); });
    if (dictionary.kernel_word("(REFILL)") != nullptr) {
        watch("(REFILL)", [this] { next_line(false); });
    } else {
        watch("F_GETLINE", [this] {
            if (system_.cell(system_.sp()) == system_[User::source_id]) next_line(true);
        });
    }
    watch("LOAD", [this] { push({.kind = Kind::screen, .library = in_library()}); });
    watch("LOAD-LINE", [this] {  // the 48K's NEEDS
        request_ = Request::none;
        push({.kind = Kind::screen, .library = true});
        watches_.at_return([this] {
            for (Word* word : dictionary_.refresh()) announce(*word, Provenance::library, {});
        });
    });
    watch("EVALUATE", [this] { enter_string(); });
    on_new_word([this](const Word& word) {
        if (!equal_ignoring_case(word.name, "EVALUATE")) return;
        watches_.remove(evaluate_);
        evaluate_ = watches_.at_word(word.xt, [this] { enter_string(); });
    });
}

void SourceTracker::watch(std::string_view name, Watches::Action action) {
    if (const Word* word = dictionary_.kernel_word(name)) watches_.at_word(word->xt, std::move(action));
}

void SourceTracker::expect_ours() {
    frames_ = {Frame{}};
    request_ = Request::none;
    offered_.reset();
    awaits_offered_ = false;
}

void SourceTracker::expect_typed(const SourceFile& source, int lines_before) {
    expect_ours();
    frames_ = {Frame{.text = std::make_shared<SourceFile>(source), .line = 1, .lines_before = lines_before}};
}

void SourceTracker::expect_offered(const SourceFile& source, const Bytes& served, int lines_before) {
    expect_ours();
    offered_ = Frame{.kind = Kind::file,
                     .text = std::make_shared<SourceFile>(source),
                     .name_in_image = name_in_image(path_from_utf8(source.name())),
                     .line_starts = find_line_starts(served),
                     .lines_before = lines_before};
    awaits_offered_ = true;
}

bool SourceTracker::is_seeking_library() const {
    return request_ == Request::needs || needs_failed_at_ == system_.machine().tstates();
}

std::string SourceTracker::name_in_image(const fs::path& host) const {
    std::error_code ignored;
    return image_.sources ? path_to_utf8(fs::relative(host, image_.folder, ignored)) : "";
}

void SourceTracker::enter_string() { push({.kind = Kind::string, .library = in_library()}); }

void SourceTracker::push(Frame frame) {
    take_new_words();
    frames_.resize(depth());
    frame.rp = system_.rp();
    frame.origin = place();
    frames_.push_back(std::move(frame));
}

void SourceTracker::enter_file() {
    const Address handle = system_.cell(system_.sp());
    const auto file = system_.machine().files().open_file(handle);
    const bool is_offered =
        std::exchange(awaits_offered_, false) || (file && trim_end(file->name).ends_with(offered_name));
    Frame frame = offered_ && is_offered ? *offered_ : Frame{.kind = Kind::file};
    frame.handle = handle;
    if (file && !is_offered) identify(frame, *file);
    request_ = Request::none;
    push(std::move(frame));
    if (!image_.is_foreign()) return;  // our kernel has a limit of its own, and programs may catch its error
    const auto is_same_file = [this](const Frame& other) {
        return other.text && frames_.back().text && other.text->name() == frames_.back().text->name();
    };
    if (std::count_if(frames_.begin(), frames_.end(), is_same_file) > most_self_inclusions) {
        throw Error(ExitStatus::fault, frames_.back().origin,
                    fmt::format("{} includes itself", frames_.back().text->name()));
    }
}

void SourceTracker::identify(Frame& frame, const machine::OpenFile& file) {
    const std::string name = file.host.empty() ? file.name : shown_path(file.host, image_);
    if (file.size > max_source_bytes) {
        throw Error(ExitStatus::usage, place(),
                    fmt::format("cannot include {}: it is over {} bytes", name, max_source_bytes));
    }
    Bytes bytes = file.content();
    frame.text = std::make_shared<SourceFile>(name, as_text(bytes));
    if (file.from_image) frame.name_in_image = file.host.empty() ? file.name : name_in_image(file.host);
    frame.library = file.from_image && (request_ == Request::needs || in_library());
    const bool may_change = request_ != Request::none && !verbatim_ && !file.host.empty();
    if (may_change && !file.from_image) {
        try {
            bytes = to_bytes(language::spectrum_source(*frame.text));
        } catch (const Error& error) {
            Diagnostic diagnostic = error.diagnostics().front();
            if (const Location here = place(); !here.file.empty())
                diagnostic.note(here, "included from here");
            throw Error(error.status(), {diagnostic});
        }
    }
    if (may_change && (!file.from_image || image_.is_foreign())) {
        if (image_.is_foreign()) bytes.push_back('\n');  // it crashes without an empty last line
        system_.machine().files().replace_content(frame.handle, bytes);
    }
    frame.line_starts = find_line_starts(bytes);
}

// The official kernel goes back into the middle of a line after a nested file, so there the file's position
// is a better guide than a count of lines.
void SourceTracker::next_line(bool by_position) {
    const Address handle = system_[User::source_id];
    const auto frame = std::find_if(frames_.rbegin(), frames_.rend(), [handle](const Frame& candidate) {
        return candidate.kind == Kind::file && candidate.handle == handle;
    });
    if (frame == frames_.rend()) return;
    take_new_words();
    frames_.erase(frame.base(), frames_.end());
    Frame& file = frames_.back();
    const auto open = by_position ? system_.machine().files().open_file(handle) : std::nullopt;
    if (open && !file.line_starts.empty()) {
        const auto after = std::upper_bound(file.line_starts.begin(), file.line_starts.end(), open->position);
        file.line = static_cast<int>(after - file.line_starts.begin());
        file.first_column = static_cast<int>(open->position - *std::prev(after));
    } else {
        ++file.line;
    }
}

bool SourceTracker::in_screen() const {
    const Address blk = system_[User::blk];
    const Address line_block =
        image_.format == ImageFormat::next || image_.format == ImageFormat::dot ? 1 : 0xFFFF;
    return blk != 0 && blk != line_block && blk != 0xFFFF;
}

bool SourceTracker::is_current(const Frame& frame) const {
    const Address id = system_[User::source_id];
    switch (frame.kind) {
        case Kind::file: return id == frame.handle && !in_screen();
        case Kind::screen: return in_screen();
        case Kind::string: return id == string_source && !in_screen();
        case Kind::typed: break;
    }
    return id == 0 && !in_screen();
}

// Frames are dropped late: the live ones are those up to the last that matches Forth's own variables.
std::size_t SourceTracker::depth() const {
    if (system_.is_wrecked()) return frames_.size();
    const Address rp = system_.rp();
    const bool rp_is_sane = rp <= system_.return_top() && rp >= system_.input_buffer();
    for (std::size_t count = frames_.size(); count > 0; --count) {
        const Frame& frame = frames_[count - 1];
        const bool has_returned = frame.kind != Kind::file && count > 1 && rp_is_sane && rp >= frame.rp;
        if (is_current(frame) && !has_returned) return count;
    }
    return frames_.size();
}

bool SourceTracker::in_library() const { return frames_[depth() - 1].library; }

SourceMap::Traced SourceTracker::place_in_screen() const {
    const Address blk = system_[User::blk];
    const Word* blocks_word = dictionary_.kernel_word("B/SCR");
    const int blocks = blocks_word != nullptr && system_.cell(system_.body_of(blocks_word->xt)) == 2 ? 2 : 1;
    const int columns = blocks * block_bytes / lines_per_screen;
    const int in = std::min<int>(system_[User::to_in], block_bytes);
    Location where;
    int last = std::max(in - 1, 0);
    for (int buffer = system_[Origin::first]; buffer < system_[Origin::limit]; buffer += block_buffer_bytes) {
        if ((system_.cell(buffer) & 0x7FFF) != blk + system_[User::offset]) continue;
        while (last > 0 && system_.byte(buffer + 2 + last) <= ' ') --last;
        const int row = last / columns;
        for (int column = 0; column < columns; ++column) {
            const std::uint8_t code = system_.byte(buffer + 2 + row * columns + column);
            append_utf8(where.source_line, from_spectrum(code).value_or(U'?'));
        }
        where.source_line = std::string(trim_end(where.source_line));
        point_at_word(where, last % columns + 1);
    }
    if (image_.sources) {
        if (auto traced = image_.sources->trace_blocks(blk * block_bytes + last, where)) return *traced;
    }
    // Lines count from 0 here, as LIST shows them.
    const int line = blk % blocks * (lines_per_screen / blocks) + last / columns;
    where.file = fmt::format("screen {}:{}:{}", blk / blocks, line, std::max(where.column, 1));
    return {where};
}

SourceMap::Traced SourceTracker::place_in(const Frame& frame) const {
    if (frame.kind == Kind::screen) return place_in_screen();
    if (frame.kind == Kind::string || !frame.text) return {frame.origin};
    Location where{frame.text->name(), std::min(frame.line, frame.text->line_count())};
    if (where.line == 0) return {where};
    where.source_line = frame.text->line(where.line);
    where.line += frame.lines_before;
    if (!system_.is_wrecked()) point_at_word(where, frame.first_column + system_[User::to_in]);
    if (!image_.sources || frame.name_in_image.empty()) return {where};
    return image_.sources->trace_file(frame.name_in_image, where).value_or(SourceMap::Traced{where});
}

Location SourceTracker::place() const { return place_in(frames_[depth() - 1]).where; }

Location SourceTracker::users_place() const {
    std::size_t count = depth();
    if (!frames_[count - 1].library) return place();
    while (count > 1 && frames_[count - 2].library) --count;
    return frames_[count - 1].origin;
}

void SourceTracker::add_origins(Diagnostic& diagnostic) const {
    for (std::size_t count = depth(); count > 1; --count) {
        const Frame& frame = frames_[count - 1];
        if (frame.origin.file.empty() || frame.kind == Kind::string) continue;
        diagnostic.note(frame.origin, frame.kind == Kind::screen ? "loaded from here" : "included from here");
    }
}

std::optional<std::string> SourceTracker::file_including_itself() const {
    const std::size_t count = depth();
    for (std::size_t outer = 0; outer < count; ++outer) {
        for (std::size_t inner = outer + 1; inner < count && frames_[outer].text; ++inner) {
            const auto& text = frames_[inner].text;
            if (text && text->name() == frames_[outer].text->name()) return text->name();
        }
    }
    return std::nullopt;
}

// Called before each new line, so the innermost frame is still the one that made the definitions.
void SourceTracker::take_new_words() {
    const std::vector<Word*> words = dictionary_.refresh();
    if (words.empty()) return;
    const Frame& frame = frames_[depth() - 1];
    const auto [line, is_users_source] = place_in(frame);
    const bool is_users = is_users_source || (!frame.library && !line.file.empty());
    for (Word* word : words) {
        Location where = line;
        if (line.line != 0) point_at_name(where, word->name);
        announce(*word, is_users ? Provenance::user : Provenance::library, where);
    }
}

void SourceTracker::announce(Word& word, Provenance provenance, const Location& where) const {
    word.provenance = provenance;
    word.where = where;
    for (const auto& listener : listeners_) listener(word);
}

}  // namespace vft::runner
