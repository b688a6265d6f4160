// What the codes below 32 do: the 48K ROM's on layer 0, and those of NextZXOS on the other layers.
#include <algorithm>

#include "machine/firmware/console/console.hpp"
#include "machine/firmware/faults.hpp"

namespace vft::machine {
namespace {

enum ControlCode : std::uint8_t {
    code_widen = 0,
    code_narrow = 1,
    code_home = 4,
    code_bottom = 5,
    code_comma = 6,
    code_scroll = 7,
    code_left = 8,
    code_right = 9,
    code_down = 10,
    code_up = 11,
    code_delete = 12,
    code_enter = 13,
    code_clear = 14,
    code_ink = 16,
    code_paper = 17,
    code_flash = 18,
    code_bright = 19,
    code_inverse = 20,
    code_over = 21,
    code_at = 22,
    code_tab = 23,
    code_attribute = 24,
    code_point = 25,
    code_pause = 26,
    code_fill = 27,
    code_width = 30,
};

constexpr int transparent_colour = 8;
constexpr int contrasting_colour = 9;

// The attribute bits that ink, paper, flash and bright set, and how far up they are.
struct AttributeField {
    std::uint8_t mask;
    int shift;
};
constexpr std::array<AttributeField, 4> attribute_fields = {{{0x07, 0}, {0x38, 3}, {0x80, 7}, {0x40, 6}}};

void set_bits(std::uint8_t& byte, unsigned mask, unsigned bits) {
    byte = low_byte((byte & ~mask) | (bits & mask));
}

}  // namespace

int Console::parameter_count(std::uint8_t code) const {
    if (code == code_at || code == code_tab) return 2;
    if (layer_ == Layer::rom) return code >= code_ink && code <= code_over ? 1 : 0;
    return code == code_point ? 3 : code >= code_ink ? 1 : 0;
}

void Console::obey(std::uint8_t code) {
    if (code == code_enter) {
        start_line(Kind::new_line);
        after_blank_ = true;
    } else if (code == code_comma) {
        const int half = columns() / 2;
        tab_to(window_->column % columns() < half ? half : 0);
    } else if (code == code_left) {
        step_left(Kind::left);
    } else if (layer_ != Layer::rom) {
        obey_window_code(code);
    } else if (code != code_right) {
        put_character('?');
    } else if (steps_right) {
        if (window_->column >= columns()) start_line(Kind::wrap);
        make_room();
        Pen only_colours = pen();
        only_colours.over = true;
        only_colours.inverse = false;
        canvas().draw({}, window_->column++ * 8, window_->row * 8, 8, only_colours);
        tell(Kind::right);
    }
}

void Console::obey_window_code(std::uint8_t code) {
    Window& window = *window_;
    switch (code) {
        case code_widen: return set_glyph_width(std::min(window.glyph_width + 1, 8));
        case code_narrow: return set_glyph_width(std::max(window.glyph_width - 1, 3));
        case code_home: return move_to(0, 0);
        case code_bottom: return move_to(rows() - 1, 0);
        case code_scroll: return scroll();
        case code_clear: return clear();
        case code_delete: return step_left(Kind::erase_left);
        case code_right:
            if (window.column < columns()) ++window.column;
            return tell(Kind::right);
        case code_down:
            if (window.row + 1 < rows()) ++window.row;
            return tell(Kind::down);
        case code_up:
            if (window.row > 0) --window.row;
            return tell(Kind::up);
        default: break;
    }
}

void Console::step_left(Kind kind) {
    if (window_->column > 0) {
        --window_->column;
        if (kind == Kind::erase_left && window_->row < rows()) draw(' ');
        tell(kind);
    } else if (layer_ == Layer::rom && window_->row > 0) {
        move_to(window_->row - 1, columns() - 1);
    }
}

void Console::obey_with_parameters(std::uint8_t code, std::uint8_t first, std::uint8_t second) {
    switch (code) {
        case code_at:
            if (second >= columns() || first > rows()) throw BasicReport{BasicReport::out_of_range};
            if (first == rows()) throw BasicReport{BasicReport::out_of_screen};
            return move_to(first, second);
        case code_tab: return tab_to(make_word(second, first) % columns());
        case code_attribute: window_->pen.attribute = first; return;
        case code_pause:
            window_->pause_after = first;
            window_->scrolled = 0;
            return;
        case code_width:
            if (first < 3 || first > 8) throw BasicReport{BasicReport::out_of_range};
            return set_glyph_width(first);
        case code_fill:
            move_to(0, 0);
            for (int cell = 0; cell < rows() * columns() && first >= ' ' && first < 0xA5; ++cell)
                put_character(first);
            return move_to(0, 0);
        default:
            if (code <= code_over) set_colour(code, first);
    }
}

void Console::set_colour(std::uint8_t code, std::uint8_t value) {
    static constexpr std::array kinds = {Kind::ink, Kind::paper, Kind::flash, Kind::bright, Kind::inverse};
    Pen& pen = window_->pen;
    if (layer_ == Layer::rom) {
        set_rom_colour(code, value);
    } else if (code >= code_inverse) {
        (code == code_inverse ? pen.inverse : pen.over) = (value & 1) != 0;
    } else if (layer_ == Layer::ula || layer_ == Layer::hicolour) {
        const AttributeField field = attribute_fields[code - code_ink];
        set_bits(pen.attribute, field.mask, value << field.shift);
    } else if (code > code_paper) {
        return;
    } else if (layer_ == Layer::hires) {
        return set_hires_ink((code == code_ink ? value : ~value) & 7);
    } else {
        (code == code_ink ? pen.ink : pen.paper) = value;
    }
    if (code != code_over) tell(kinds[code - code_ink], value);
}

void Console::set_rom_colour(std::uint8_t code, std::uint8_t value) {
    if (code >= code_inverse) {
        if (value > 1) throw BasicReport{BasicReport::invalid_colour};
        return set_bits(memory_.variable(sysvar::p_flag), code == code_over ? 1 : 4, value * 0xFFU);
    }
    const bool colour = code <= code_paper;
    if (colour ? value > contrasting_colour : value > 1 && value != transparent_colour) {
        throw BasicReport{BasicReport::invalid_colour};
    }
    const AttributeField field = attribute_fields[code - code_ink];
    std::uint8_t& attribute = memory_.variable(sysvar::attr_t);
    const bool other_is_light = (attribute & (code == code_ink ? 0x20 : 0x04)) != 0;
    const unsigned chosen = value != contrasting_colour ? value : other_is_light ? 0 : 7;
    if (value != transparent_colour) set_bits(attribute, field.mask, chosen << field.shift);
    set_bits(memory_.variable(sysvar::mask_t), field.mask, value == transparent_colour ? 0xFF : 0);
}

// The odd bits of P_FLAG are the permanent twins of the even ones.
void Console::restore_colours() {
    std::uint8_t& effects = memory_.variable(sysvar::p_flag);
    const bool was_inverse = (effects & 4) != 0;
    memory_.variable(sysvar::attr_t) = memory_.variable(sysvar::attr_p);
    memory_.variable(sysvar::mask_t) = memory_.variable(sysvar::mask_p);
    set_bits(effects, 0x55, effects >> 1);
    if (layer_ == Layer::rom && was_inverse != ((effects & 4) != 0)) tell(Kind::inverse, was_inverse ? 0 : 1);
}

void Console::keep_colours() {
    std::uint8_t& effects = memory_.variable(sysvar::p_flag);
    memory_.variable(sysvar::attr_p) = memory_.variable(sysvar::attr_t);
    memory_.variable(sysvar::mask_p) = memory_.variable(sysvar::mask_t);
    set_bits(effects, 0xAA, effects << 1);
}

void Console::set_glyph_width(int width) {
    window_->glyph_width = width;
    if (window_->column > 0) start_line(Kind::wrap);
    if (sink_ != nullptr) sink_->happened({Kind::resize, 0, rows(), columns()});
}

void Console::move_to(int row, int column) {
    window_->row = row;
    window_->column = column;
    tell(Kind::move);
}

void Console::tab_to(int column) {
    while (window_->column % columns() != column) put_character(' ');
}

}  // namespace vft::machine
