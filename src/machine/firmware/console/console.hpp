// The screen channel: it obeys each layer's control codes, draws in screen memory and tells the sink.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "machine/firmware/console/canvas.hpp"
#include "machine/host/console_sink.hpp"

namespace vft::machine {

class Console {
public:
    Console(Memory& memory, std::function<void(const std::string&)> lapse);

    void connect(ConsoleSink* sink) { sink_ = sink; }
    // Throws a BasicReport where the ROM would.
    void print(std::uint8_t byte);
    void print_unheard(std::string_view text);
    void clear_unheard();
    void ring();

    // The ROM's routines, which know only of layer 0.
    void clear_as_rom();
    void restore_colours();
    void keep_colours();

    Layer layer() const { return layer_; }
    void select(Layer layer);
    void set_layer2_page(int page) { layer2_page_ = page; }
    int rows() const;
    int columns() const;
    int glyph_width() const { return window_->glyph_width; }
    std::uint16_t colours() const;  // paper and ink, or the attribute
    std::vector<std::string> text() const;
    std::uint64_t work() const { return work_; }  // see Firmware::work

    // The 48K's ROM forgets the new position after code 9. The Next's does not.
    bool steps_right = false;
    // In hi-res one ink serves the whole screen, and lives in a port.
    std::function<void(int ink)> set_hires_ink;

private:
    using Kind = ConsoleEvent::Kind;

    // Each layer keeps its own. The cursor may rest one past the last column or row.
    struct Window {
        int row = 0;
        int column = 0;
        int glyph_width = 8;
        int pause_after = 24;  // scrolled lines; 0 for never
        int scrolled = 0;
        Pen pen;
        std::vector<std::string> cells = std::vector<std::string>(24);
    };

    Canvas canvas() const { return {memory_, layer_, layer2_page_}; }
    int parameter_count(std::uint8_t code) const;
    void obey(std::uint8_t code);
    void obey_window_code(std::uint8_t code);
    void obey_with_parameters(std::uint8_t code, std::uint8_t first, std::uint8_t second);
    void set_colour(std::uint8_t code, std::uint8_t value);
    void set_rom_colour(std::uint8_t code, std::uint8_t value);
    void set_glyph_width(int width);
    void move_to(int row, int column);
    void tab_to(int column);
    void step_left(Kind kind);

    void put_character(std::uint8_t code);
    void draw(std::uint8_t code);
    Glyph glyph_of(std::uint8_t code) const;
    Pen pen() const;
    Pen blank_pen() const;
    void start_line(Kind kind);
    void make_room();
    void scroll();
    void clear();
    void tell(Kind kind, int value = 0);
    void publish_position();

    Memory& memory_;
    std::function<void(const std::string&)> lapse_;
    ConsoleSink* sink_ = nullptr;
    Layer layer_ = Layer::rom;
    int layer2_page_ = 18;
    std::map<Layer, Window> windows_;
    Window* window_;
    Bytes sequence_;  // a control code and the parameters that have come so far
    bool after_blank_ = true;
    std::uint64_t work_ = 0;
};

}  // namespace vft::machine
