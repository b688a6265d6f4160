#include "machine/firmware/drives/microdrive_stream.hpp"

#include <fmt/core.h>

namespace vft::machine {

MicrodriveChannel MicrodriveStream::channel() const {
    const std::optional<MicrodriveChannel> found = channels_.of_stream(stream_);
    if (!found) throw Crash{fmt::format("stream {} no longer leads to its Microdrive channel", stream_)};
    return *found;
}

void MicrodriveStream::put(std::uint8_t byte) {
    const MicrodriveChannel open = channel();
    if (!open.is_for_writing()) throw If1Report{"Writing to a 'read' file"};
    const unsigned position = open.word(MicrodriveChannel::position);
    if (position >= media::CartridgeSector::data_size)
        throw Crash{"a byte is printed beyond the end of a Microdrive channel's buffer"};
    open.set_data_byte(position, byte);
    open.set_word(MicrodriveChannel::position, position + 1);
    if (position + 1 == media::CartridgeSector::data_size) mover_.write_record(open);
}

std::uint8_t MicrodriveStream::get() {
    const MicrodriveChannel open = channel();
    if (open.is_for_writing()) throw If1Report{"Reading a 'write' file"};
    while (open.word(MicrodriveChannel::position) >= open.word(MicrodriveChannel::length)) {
        if ((open.byte(MicrodriveChannel::descriptor) & media::CartridgeSector::last_record_flag) != 0)
            throw BasicReport{BasicReport::end_of_file};
        open.set_word(MicrodriveChannel::position, 0);
        open.set_byte(MicrodriveChannel::record, open.byte(MicrodriveChannel::record) + 1);
        mover_.fetch_record(open);
    }
    const unsigned position = open.word(MicrodriveChannel::position);
    open.set_word(MicrodriveChannel::position, position + 1);
    return open.data_byte(position);
}

void MicrodriveStream::close() {
    if (const std::optional<MicrodriveChannel> open = channels_.of_stream(stream_)) mover_.close(*open);
}

}  // namespace vft::machine
