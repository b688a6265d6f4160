// The cursor, and drawing and scrolling text.
#include "machine/firmware/console/console.hpp"

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "machine/firmware/rom_addresses.hpp"
#include "media/basic/basic.hpp"

namespace vft::machine {
namespace {

constexpr std::uint8_t first_block_graphic = 0x80;
constexpr std::uint8_t first_user_graphic = 0x90;
constexpr std::uint8_t first_keyword = 0xA5;
constexpr std::uint8_t first_spaced_keyword = 0xC5;
constexpr int work_of_glyph = 100;
constexpr int work_of_whole_screen = 2000;
constexpr int rom_rows = 22;  // the two below belong to the editor

// The font leaves its outer columns blank, so narrower glyphs first lose those and then merge the rest.
std::uint8_t narrowed(std::uint8_t bits, int width) {
    if (width >= 7) return width == 8 ? bits : low_byte(bits << 1);
    unsigned result = 0;
    for (int column = 0; column < 6; ++column) {
        if ((bits & 0x40 >> column) != 0) result |= 0x80U >> (column * (width - 1) / 6);
    }
    return low_byte(result);
}

// Keeps the sink from hearing, for as long as it lives.
class Hush {
public:
    explicit Hush(ConsoleSink*& sink) : sink_(sink), kept_(sink) { sink = nullptr; }
    ~Hush() { sink_ = kept_; }
    Hush(const Hush&) = delete;
    Hush& operator=(const Hush&) = delete;

private:
    ConsoleSink*& sink_;
    ConsoleSink* kept_;
};

}  // namespace

Console::Console(Memory& memory, std::function<void(const std::string&)> lapse)
    : memory_(memory), lapse_(std::move(lapse)), window_(&windows_[Layer::rom]) {}

int Console::rows() const { return layer_ == Layer::rom ? rom_rows : canvas().height() / 8; }
int Console::columns() const { return canvas().width() / window_->glyph_width; }

std::uint16_t Console::colours() const {
    const Pen now = blank_pen();
    return layer_ == Layer::lores || layer_ == Layer::layer2 ? make_word(now.paper, now.ink) : now.attribute;
}

void Console::select(Layer layer) {
    layer_ = layer;
    window_ = &windows_[layer];
    sequence_.clear();
    if (sink_ != nullptr) sink_->happened({Kind::resize, 0, rows(), columns()});
}

void Console::print(std::uint8_t byte) {
    if (sink_ != nullptr) sink_->printed(byte);
    if (sequence_.empty() && byte >= ' ') {
        put_character(byte);
    } else if (sequence_.empty() && parameter_count(byte) == 0) {
        obey(byte);
    } else if (sequence_.push_back(byte); std::ssize(sequence_) > parameter_count(sequence_[0])) {
        const std::uint8_t code = sequence_[0];
        const std::uint8_t first = sequence_[1];
        sequence_.clear();
        obey_with_parameters(code, first, byte);
    }
    if (layer_ == Layer::rom) publish_position();
}

void Console::print_unheard(std::string_view text) {
    const Hush hush(sink_);
    for (const char byte : text) {
        memory_.variable(sysvar::scr_ct) = rom_rows + 1;
        window_->scrolled = 0;
        print(static_cast<std::uint8_t>(byte));
    }
}

void Console::clear_unheard() {
    const Hush hush(sink_);
    clear();
}

void Console::clear_as_rom() {
    if (layer_ == Layer::rom) return clear();
    lapse_("the ROM's CLS was called outside layer 0");
    work_ += work_of_whole_screen;
    Canvas(memory_, Layer::rom, 0).clear({memory_.variable(sysvar::attr_p)});
}

void Console::ring() { tell(Kind::bell); }

void Console::put_character(std::uint8_t code) {
    if (code >= first_keyword && layer_ == Layer::rom) {  // the other layers take these as graphics
        const std::string_view keyword = media::basic_keyword(code, media::BasicDialect::zx48);
        const bool word = keyword.back() >= 'A' || keyword.back() == '$';
        if (word && code >= first_spaced_keyword && !after_blank_) put_character(' ');
        for (const char letter : keyword) put_character(static_cast<std::uint8_t>(letter));
        if (word && code >= first_keyword + 3) put_character(' ');
        return;
    }
    if (window_->column >= columns()) start_line(Kind::wrap);
    make_room();
    draw(code);
    tell(Kind::glyph, code);
    ++window_->column;
    after_blank_ = code == ' ';
}

void Console::draw(std::uint8_t code) {
    const int width = window_->glyph_width;
    work_ += work_of_glyph;
    canvas().draw(glyph_of(code), window_->column * width, window_->row * 8, width, pen());
    std::string& cells = window_->cells[window_->row];
    if (std::ssize(cells) <= window_->column) cells.resize(window_->column + 1, ' ');
    cells[window_->column] = static_cast<char>(code);
}

Glyph Console::glyph_of(std::uint8_t code) const {
    const int width = window_->glyph_width;
    Glyph glyph{};
    if (code >= first_block_graphic && code < first_user_graphic) {
        const unsigned right = 0xFFU >> (width / 2);
        for (int line = 0; line < 8; ++line) {
            const unsigned quarters = line < 4 ? code : code >> 2;
            glyph[line] = low_byte(((quarters & 1) != 0 ? right : 0) | ((quarters & 2) != 0 ? ~right : 0));
        }
        return glyph;
    }
    const unsigned start = code < first_block_graphic
                               ? memory_.word_variable(sysvar::chars) + 8 * code
                               : memory_.word_variable(sysvar::udg) + 8 * (code - first_user_graphic);
    for (unsigned line = 0; line < 8; ++line) {
        const unsigned address = (start + line) & 0xFFFF;
        const std::uint8_t from_rom = address < rom::end && memory_.has_rom() ? memory_.rom_byte(address) : 0;
        glyph[line] = narrowed(address < rom::end ? from_rom : memory_.read(address), width);
    }
    return glyph;
}

Pen Console::pen() const {
    if (layer_ != Layer::rom) return window_->pen;
    const std::uint8_t effects = memory_.variable(sysvar::p_flag);
    Pen pen{memory_.variable(sysvar::attr_t), memory_.variable(sysvar::mask_t)};
    pen.over = (effects & 1) != 0;
    pen.inverse = (effects & 4) != 0;
    return pen;
}

Pen Console::blank_pen() const {
    return layer_ == Layer::rom ? Pen{memory_.variable(sysvar::attr_p)} : window_->pen;
}

void Console::start_line(Kind kind) {
    make_room();
    ++window_->row;
    window_->column = 0;
    tell(kind);
}

// Scrolling waits until there is something to show on the new line.
void Console::make_room() {
    if (window_->row < rows()) return;
    std::uint8_t& lines_left = memory_.variable(sysvar::scr_ct);
    if (layer_ == Layer::rom && --lines_left == 0) {
        lines_left = rom_rows;
        lapse_("the screen filled, and the ROM would ask 'scroll?'");
    } else if (layer_ != Layer::rom && ++window_->scrolled == window_->pause_after) {
        lapse_("the screen filled, and NextZXOS would wait for SPACE");
    }
    --window_->row;
    scroll();
}

void Console::scroll() {
    work_ += work_of_whole_screen;
    canvas().scroll(blank_pen());
    window_->cells.erase(window_->cells.begin());
    window_->cells.emplace_back();
    tell(Kind::scroll);
}

void Console::clear() {
    work_ += work_of_whole_screen;
    canvas().clear(blank_pen());
    window_->row = window_->column = window_->scrolled = 0;
    window_->cells.assign(window_->cells.size(), "");
    if (layer_ == Layer::rom) {
        restore_colours();
        memory_.variable(sysvar::scr_ct) = 1;
        publish_position();
    }
    tell(Kind::clear);
}

void Console::tell(Kind kind, int value) {
    if (sink_ != nullptr) sink_->happened({kind, value, window_->row, window_->column});
}

void Console::publish_position() {
    const unsigned address = 0x4000 + ula_row_offset(window_->row * 8) + window_->column;
    memory_.variable(sysvar::s_posn) = low_byte(33 - window_->column);
    memory_.variable(sysvar::s_posn + 1) = low_byte(24 - window_->row);
    memory_.variable(sysvar::df_cc) = low_byte(address);
    memory_.variable(sysvar::df_cc + 1) = high_byte(address);
}

std::vector<std::string> Console::text() const {
    std::vector<std::string> lines(canvas().height() / 8);
    for (std::size_t row = 0; row < lines.size(); ++row) {
        for (const char code : trim_end(window_->cells[row])) {
            append_utf8(lines[row], from_spectrum(static_cast<std::uint8_t>(code)).value_or('?'));
        }
    }
    return lines;
}

}  // namespace vft::machine
