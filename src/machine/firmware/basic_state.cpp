// BASIC's variables and memory as a program finds them, and the statements that touch the machine.
#include <fmt/core.h>

#include "base/diagnostic.hpp"
#include "machine/firmware/rom48.hpp"
#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {
namespace {

constexpr std::uint16_t first_udg = 0xFF58;
constexpr std::uint16_t rom_font = 0x3C00;
constexpr std::uint8_t black_on_white = 0x38;
constexpr int least_free_for_basic = 80;  // bytes

struct ChannelRecord {
    std::uint16_t output;
    std::uint16_t input;
    char letter;
};

constexpr std::array<ChannelRecord, 4> standard_channels = {
    {{0x09F4, 0x10A8, 'K'}, {0x09F4, 0x15C4, 'S'}, {0x0F81, 0x15C4, 'R'}, {0x09F4, 0x15C4, 'P'}}};
// For streams -3 to 3, as offsets from CHANS, plus one.
constexpr std::array<std::uint8_t, 7> standard_streams = {1, 6, 11, 1, 1, 6, 16};

}  // namespace

void Rom48::set_system_variables() {
    Bytes channels;
    for (const ChannelRecord& channel : standard_channels) {
        append_word(channels, channel.output);
        append_word(channels, channel.input);
        channels.push_back(channel.letter);
    }
    channels.push_back(0x80);
    write(sysvar::end, channels);
    for (std::size_t stream = 0; stream < standard_streams.size(); ++stream) {
        poke(sysvar::strms + 2 * stream, standard_streams[stream]);
    }
    poke_word(sysvar::chans, sysvar::end);
    poke_word(sysvar::curchl, sysvar::end + 5);
    poke_word(sysvar::prog, sysvar::end + channels.size());
    poke_word(sysvar::chars, rom_font);
    poke_word(sysvar::udg, first_udg);
    poke_word(sysvar::mem, sysvar::membot);
    poke_word(sysvar::p_ramt, 0xFFFF);
    poke(sysvar::repdel, 35);
    poke(sysvar::repper, 5);
    poke(sysvar::rasp, 64);
    poke(sysvar::err_nr, BasicReport::ok);
    poke(sysvar::flags, 0xCC);  // running a program, in L mode
    poke(sysvar::df_sz, 2);
    poke(sysvar::attr_p, black_on_white);
    for (unsigned row = 0; row < 0x10000 - first_udg; ++row) {
        poke(first_udg + row, memory_.has_rom() ? peek(rom_font + 8 * 'A' + row) : 0);
    }
    cpu_.im = 1;
    cpu_.i = 0x3F;
    set_border(7);
    poke_word(sysvar::ramtop, first_udg - 1);
    place_program({});
    set_ramtop(first_udg - 1);
    console_.clear_as_rom();
}

void Rom48::place_program(const media::File& program) {
    const unsigned start = peek_word(sysvar::prog);
    const std::size_t edit_line = start + program.data.size() + 1;
    if (edit_line + least_free_for_basic > peek_word(sysvar::ramtop))
        throw BasicReport{BasicReport::out_of_memory};
    write(start, program.data);
    write(edit_line - 1, Bytes{0x80, '\r', 0x80});
    poke_word(sysvar::vars, edit_line - 1 - program.variables_size);
    poke_word(sysvar::datadd, start - 1);
    for (const auto pointer : {sysvar::e_line, sysvar::k_cur, sysvar::ch_add}) poke_word(pointer, edit_line);
    for (const auto pointer : {sysvar::worksp, sysvar::stkbot, sysvar::stkend})
        poke_word(pointer, edit_line + 2);
}

void Rom48::set_ramtop(std::uint16_t address) {
    if (address < peek_word(sysvar::stkend) + 50) throw BasicReport{BasicReport::ramtop_no_good};
    poke_word(sysvar::ramtop, address);
    poke_word(sysvar::err_sp, address - 3);
    poke_word(address - 3, rom::show_report);
    poke_word(address - 1, 0x3E00);  // the end of the GO SUB stack
}

void Rom48::set_border(std::uint8_t colour) {
    hardware_.set_border(colour);
    memory_.variable(sysvar::bordcr) = low_byte(colour << 3 | (colour < 4 ? 7 : 0));
}

void Rom48::print_from_basic(std::string_view text) { console_.print_unheard(text); }

bool Rom48::perform_statement(Basic& basic, std::uint8_t keyword) {
    if (keyword == token::cls) {
        console_.clear_unheard();
    } else if (keyword == token::border) {
        set_border(basic.integer(7));
    } else if (keyword >= token::ink && keyword <= token::over) {
        console_.restore_colours();
        print_from_basic(
            std::string{static_cast<char>(keyword - token::ink + 16), static_cast<char>(basic.integer(255))});
        console_.keep_colours();
    } else if (keyword == token::close) {
        attach_stream(basic.integer(15), nullptr);
    } else {
        return false;
    }
    return true;
}

void Rom48::start_program(const media::File& program) {
    if (!follow_basic(basic_.start(program))) {
        throw Error(ExitStatus::fault, Location{basic_.program_name()},
                    "the BASIC program ends without calling USR");
    }
}

bool Rom48::run_basic(int line) { return follow_basic(basic_.run(line)); }

bool Rom48::continue_basic() {
    const std::optional<Stop>& ended = loop_.ended();
    const bool returned = ended && ended->reason == StopReason::returned_to_basic && ended->message.empty();
    return returned && follow_basic(basic_.resume(cpu_.bc));
}

void Rom48::start_code(std::uint16_t address, ByteView code) {
    if (address < rom::end || address + code.size() > 0x10000) {
        throw Error(ExitStatus::usage,
                    fmt::format("{} bytes at ${:04X} do not lie in RAM, which is $4000 to $FFFF", code.size(),
                                address));
    }
    // CLEAR below the code, as its user would, if there is room for BASIC there.
    if (address > peek_word(sysvar::stkend) + 2 * least_free_for_basic) set_ramtop(address - 1);
    write(address, code);
    follow_basic(address);
}

}  // namespace vft::machine
