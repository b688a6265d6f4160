#include "assembler/output/listing.hpp"

#include <fmt/core.h>

#include "base/files/files.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

constexpr std::size_t steps_for_a_row = 8;

// "12", or "12:5:9" with the columns of a statement that shares its line.
std::string line_and_columns(const Piece& piece) {
    if (piece.in_column_1 && piece.ends_line) return std::to_string(piece.line);
    // A statement runs from the colon before it to the colon after it.
    const auto line_start =
        static_cast<std::uint32_t>(piece.file->line(piece.line).data() - piece.file->text().data());
    const std::uint32_t column = piece.in_column_1 ? 1 : piece.offset - line_start;
    if (piece.ends_line) return fmt::format("{}:{}", piece.line, column);
    return fmt::format("{}:{}:{}", piece.line, column, (&piece)[1].offset - line_start);
}

}  // namespace

void Listing::begin_row(const Frame& frame, const Piece& piece, std::string_view text, bool skipped) {
    end_row();
    if (!settings_.listing || (skipped && settings_.listed != Listed::all)) return;
    Row& row = row_.emplace(Row{});
    const int line = frame.macro != nullptr ? frame.source_piece().line : piece.line;
    row.lead = fmt::format("{:5}{:<3}", line, std::string(std::min(frame.include_level, 3), '+'));
    if (piece.in_column_1 && piece.ends_line && text == piece.text) {
        row.source = piece.file->line(piece.line);
    } else {
        row.source = fmt::format("{}{} {}", piece.in_column_1 ? "" : " ", text,
                                 piece.ends_line ? piece.comment_text() : "");
    }
    budget_.spend(steps_for_a_row + row.source.size() / 8);
    row.address = code_.address();
    row.first_byte = code_.raw.size();
    row.before = tstates_;
    row.expanded = frame.macro != nullptr || frame.repeats > 0;
    row.skipped = skipped;
}

void Listing::end_row() {
    constexpr std::size_t bytes_in_a_row = 4;
    constexpr std::size_t most_bytes_shown = 256;
    if (!row_) return;
    const Row row = *std::exchange(row_, std::nullopt);
    const ByteView bytes = ByteView(code_.raw).subspan(row.first_byte);
    if (bytes.empty() && settings_.listed == Listed::code) return;

    const Tstates spent{tstates_.plain - row.before.plain, tstates_.taken - row.before.taken};
    std::string cost = spent.plain != 0 ? std::to_string(spent.plain) : "";
    if (spent.taken != spent.plain) cost += fmt::format("/{}", spent.taken);

    const bool cut = bytes.size() > most_bytes_shown;
    std::size_t at = 0;
    do {
        std::string hex = row.skipped ? "~" : "";
        for (std::size_t n = at; n < std::min(bytes.size(), at + bytes_in_a_row - (cut ? 1 : 0)); ++n) {
            hex += fmt::format("{:02X} ", bytes[n]);
        }
        const std::string line = fmt::format(
            "{}{:04X} {:<12}{:>5} {}{}", row.lead, (row.address + at) & 0xFFFF, cut ? hex + "..." : hex,
            at == 0 ? cost : "", row.expanded ? '>' : ' ', at == 0 ? row.source : "");
        text_.append(trim_end(line)) += '\n';
        if (at > 0) budget_.spend(steps_for_a_row);
    } while ((at += bytes_in_a_row) < bytes.size() && !cut);
}

void Listing::add_remark(std::string_view text) {
    end_row();
    budget_.spend(text.size() / 8);
    if (settings_.listing) text_.append("# ").append(text) += '\n';
}

std::string Listing::finish() {
    end_row();
    return std::move(text_);
}

std::string Sld::file_name(const Piece& piece) {
    std::string& name = file_names_[piece.file];
    if (!name.empty()) return name;
    const fs::path path = path_from_utf8(piece.file->name());
    std::error_code ignored;
    switch (options_.shown_paths) {
        case Options::ShownPaths::name_only: return name = path_to_utf8(path.filename());
        case Options::ShownPaths::absolute:
            return name = path_to_utf8(fs::absolute(path, ignored).lexically_normal());
        case Options::ShownPaths::relative: break;
    }
    return name = path_to_utf8(path.is_absolute() ? fs::proximate(path, ignored) : path.lexically_normal());
}

std::string Sld::place(const Frame& frame, const Piece& piece) {
    if (frame.macro == nullptr) return fmt::format("{}|{}||0", file_name(piece), line_and_columns(piece));
    const Piece& first = swapped ? piece : frame.source_piece();
    const Piece& second = swapped ? frame.source_piece() : piece;
    return fmt::format("{}|{}|{}|{}", file_name(first), line_and_columns(first),
                       first.file == second.file ? "" : file_name(second), line_and_columns(second));
}

void Sld::add_row(std::string text, const Name* symbol) {
    budget_.spend(steps_for_a_row + text.size() / 8);
    rows_.push_back({std::move(text), symbol});
}

void Sld::add(const Frame& frame, int page, int value, char type, std::string data, const Name* symbol) {
    add_row(fmt::format("{}|{}|{}|{}|{}", place(frame, *frame.piece), page, value, type, data), symbol);
}

void Sld::add_device(const Frame& frame, const DeviceModel& model, bool covers_all) {
    std::vector<std::string> starts;
    for (std::size_t slot = 0; slot < model.first_pages.size(); ++slot) {
        starts.push_back(std::to_string(slot * model.page_size));
    }
    add(frame, -1, -1, 'Z',
        fmt::format("pages.size:{},pages.count:{},slots.count:{},slots.adr:{}", model.page_size,
                    model.page_count, starts.size(), join(starts, ",")));
    if (covers_all) std::rotate(rows_.begin(), rows_.end() - 1, rows_.end());
}

void Sld::add_comment(const Frame& frame, const Piece& piece, int page, int address) {
    if (keywords.empty() || !piece.ends_line) return;
    const std::string_view comment = piece.comment_text();
    budget_.spend(keywords.size() * comment.size() / 8);
    const auto is_in_comment = [comment](const std::string& word) {
        return comment.find(word) < comment.size();
    };
    if (std::any_of(keywords.begin(), keywords.end(), is_in_comment)) {
        add_row(fmt::format("{}|{}|{}|K|{}", place(frame, piece), page, address, trim_end(comment)));
    }
}

std::string Sld::finish() const {
    std::string text = "|SLD.data.version|1\n";
    if (!keywords.empty()) text += "||K|KEYWORDS|" + join(keywords, ",") + "\n";
    for (const Row& row : rows_) {
        text.append(row.text).append(row.symbol != nullptr && row.symbol->symbol.used ? ",+used\n" : "\n");
    }
    return text;
}

}  // namespace vft::assembler
