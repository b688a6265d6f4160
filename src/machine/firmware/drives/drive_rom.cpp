#include "machine/firmware/drives/drive_rom.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace vft::machine {
namespace {

constexpr int first_free_stream = 4;
constexpr int last_stream = 15;
constexpr std::uint16_t stream_0_offset = sysvar::strms + 6;

void expect_separator(Basic& basic) {
    if (!basic.accept(',')) basic.expect(';');
}

}  // namespace

media::File DriveRom::file_for_basic(int number, std::string_view name, media::FileType type) {
    const auto report = [&](std::string_view text) {
        return Error(ExitStatus::machine,
                     fmt::format("drive {}, file '{}': {}", number, media::shown_name(name), text));
    };
    if (!has_drive(number) || !drive(number).is_ready()) throw report("the drive is empty");
    const auto entry = drive(number).medium->find(media::stored_name(as_bytes(name)));
    if (!entry) throw report("file not found");
    if (entry->file.type != type) throw report("wrong file type");
    if (!entry->faults.empty())
        throw report(fmt::format("{}: {}", entry->faults.front().place, entry->faults.front().problem));
    return entry->file;
}

DriveRom::FileName DriveRom::file_name(Basic& basic) {
    FileName file;
    if (accept_short_drive(basic, file.drive)) {
        if (!basic.accept(',')) basic.accept(';');
    } else {
        file.channel = to_lower(basic.text());
        if (file.channel != "m") return file;
        expect_separator(basic);
        file.drive = basic.integer(255);
        expect_separator(basic);
    }
    file.name = basic.text();
    return file;
}

void DriveRom::perform_open(Basic& basic) {
    const int stream = basic.integer(last_stream);
    expect_separator(basic);
    const FileName file = file_name(basic);
    if (file.channel == "m") {
        open_file_stream(stream, file);
        basic.accept(token::in);
    } else if (file.channel.size() != 1 || !open_port_stream(stream, file.channel.front())) {
        basic.fail(fmt::format("the simulator has no channel \"{}\" on this interface", file.channel));
    }
}

bool DriveRom::perform_statement(Basic& basic, std::uint8_t keyword) {
    if (keyword == token::load) {
        basic.accept('*');
        const FileName file = file_name(basic);
        if (file.channel != "m") basic.fail("the simulator loads only from the channel \"m\"");
        basic.load([&](media::FileType type) { return file_for_basic(file.drive, file.name, type); });
    } else if (keyword == token::open) {
        perform_open(basic);
    } else if (keyword == token::close) {
        const int stream = basic.integer(last_stream);
        text_streams_.erase(stream);
        attach_stream(stream, nullptr);
    } else if (keyword == token::clear) {
        basic.expect('#');
        drop_channels();
        for (int stream = first_free_stream; stream <= last_stream; ++stream) {
            attach_stream(stream, nullptr);
            poke_word(stream_0_offset + 2 * stream, 0);
        }
        text_streams_.clear();
    } else {
        return Rom48::perform_statement(basic, keyword);
    }
    return true;
}

void DriveRom::open_stream(int stream, std::string_view name) { open_text(stream, {1, std::string(name)}); }

// The stream has no channel record of its own in memory, so it borrows the screen's.
void DriveRom::open_text(int stream, const FileName& file) {
    auto channel =
        std::make_unique<TextFileChannel>(file_for_basic(file.drive, file.name, media::FileType::text).data);
    text_streams_[stream] = channel.get();
    attach_stream(stream, std::move(channel));
    poke_word(stream_0_offset + 2 * stream, peek_word(stream_0_offset + 2 * 2));
}

}  // namespace vft::machine
