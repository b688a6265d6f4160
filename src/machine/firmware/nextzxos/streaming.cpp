// The esxDOS calls with which a program reads a file straight from the card's port.
#include <algorithm>

#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {

// The file's position keeps the place from one call to the next.
void NextZxos::hook_file_map() {
    constexpr std::uint32_t most_blocks_in_entry = 0xFFFC;
    constexpr std::uint8_t addresses_are_blocks = 2;
    FileHandle& file = handles_.file(call_.a);
    if (pointer() < rom::end) throw Crash{"DISK_FILEMAP needs its buffer at $4000 or above"};
    const std::uint32_t size = file.data->size();
    const std::uint32_t first = card_stream_.place(Card::path_of(*file.node), file.data);
    cpu_.hl = pointer();
    for (cpu_.de = call_.de; cpu_.de > 0 && file.position < size; --cpu_.de) {
        const std::uint32_t done = file.position / CardStream::block_bytes;
        const std::uint32_t blocks = std::min(CardStream::blocks_for(size) - done, most_blocks_in_entry);
        for (const std::uint32_t word : {first + done, (first + done) >> 16, blocks}) {
            poke_word(cpu_.hl, static_cast<std::uint16_t>(word));
            cpu_.hl += 2;
        }
        file.position = static_cast<std::uint32_t>(
            std::min<std::uint64_t>(size, std::uint64_t{done + blocks} * CardStream::block_bytes));
    }
    cpu_.a = addresses_are_blocks;
}

void NextZxos::hook_start_stream() {
    constexpr unsigned program_awaits_token = 0x80;
    constexpr unsigned sd_protocol = 0;
    constexpr unsigned data_port = 0xEB;
    if (hardware_.card_port) throw DosError::device_busy;
    card_stream_.start(static_cast<std::uint32_t>(pointer()) << 16 | call_.de,
                       (call_.a & program_awaits_token) == 0);
    hardware_.card_port = [this] { return card_stream_.next_byte(); };
    cpu_.bc = make_word(sd_protocol, data_port);
}

}  // namespace vft::machine
