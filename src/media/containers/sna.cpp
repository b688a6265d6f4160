#include "media/containers/sna.hpp"

#include <fmt/core.h>

#include "base/diagnostic.hpp"

namespace vft::media {
namespace {

constexpr std::size_t sna_header_size = 27;
constexpr std::size_t sna_48k_size = sna_header_size + 3 * Snapshot::bank_size;
// A 128K goes on with PC, the paging and TR-DOS's flag, and then the banks that were not paged in.
constexpr std::size_t sna_other_banks = sna_48k_size + 4;
constexpr std::size_t sna_128k_size = sna_other_banks + 5 * Snapshot::bank_size;

Snapshot read_sna_header(ByteView file) {
    return {.af = word_at(file, 21),
            .bc = word_at(file, 13),
            .de = word_at(file, 11),
            .hl = word_at(file, 9),
            .ix = word_at(file, 17),
            .iy = word_at(file, 15),
            .sp = word_at(file, 23),
            .af_alt = word_at(file, 7),
            .bc_alt = word_at(file, 5),
            .de_alt = word_at(file, 3),
            .hl_alt = word_at(file, 1),
            .i = file[0],
            .r = file[20],
            .im = low_byte(file[25] & 3),
            .interrupts_on = (file[19] & 4) != 0,
            .border = low_byte(file[26] & 7)};
}

}  // namespace

Snapshot read_sna(ByteView file, const std::string& origin) {
    const auto refusal = [&](std::string problem) {
        return Error(ExitStatus::usage, {origin}, std::move(problem));
    };
    if (file.size() != sna_48k_size && file.size() != sna_128k_size &&
        file.size() != sna_128k_size + Snapshot::bank_size) {
        throw refusal(fmt::format("a .sna has {} bytes, or for a 128K {} or {}, and this has {}",
                                  sna_48k_size, sna_128k_size, sna_128k_size + Snapshot::bank_size,
                                  file.size()));
    }
    Snapshot snapshot = read_sna_header(file);
    if (snapshot.im > 2) throw refusal("the interrupt mode is 3, which no Z80 has");
    std::size_t offset = sna_header_size;
    const auto take_bank = [&](int number) {
        const ByteView bank = file.subspan(offset, Snapshot::bank_size);
        snapshot.banks[number].assign(bank.begin(), bank.end());
        offset += Snapshot::bank_size;
    };

    if (file.size() == sna_48k_size) {
        constexpr unsigned ram = 0x4000;
        if (snapshot.sp < ram || snapshot.sp == 0xFFFF) {
            throw refusal(
                fmt::format("a 48K .sna keeps PC on the stack, and SP is ${:04X}, where that is not in RAM",
                            snapshot.sp));
        }
        for (const int number : {5, 2, 0}) take_bank(number);
        snapshot.pc = word_at(file, sna_header_size + snapshot.sp - ram);
        snapshot.sp += 2;
        return snapshot;
    }

    snapshot.pc = word_at(file, sna_48k_size);
    snapshot.paging = file[sna_48k_size + 2];
    if (file[sna_48k_size + 3] != 0) throw refusal("the TR-DOS ROM is paged in, which is not simulated");
    const int paged = *snapshot.paging & 7;
    const std::size_t size = sna_128k_size + (paged == 5 || paged == 2 ? Snapshot::bank_size : 0);
    if (file.size() != size) {
        throw refusal(fmt::format("with bank {} paged in a .sna has {} bytes, and this has {}", paged, size,
                                  file.size()));
    }
    for (const int number : {5, 2, paged}) take_bank(number);
    offset = sna_other_banks;
    for (int number = 0; number < 8; ++number) {
        if (!snapshot.banks.contains(number)) take_bank(number);
    }
    return snapshot;
}

}  // namespace vft::media
