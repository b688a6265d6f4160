#include "assembler/output/intel_hex.hpp"

#include <numeric>

namespace vft::assembler {
namespace {

enum class HexRecord : std::uint8_t { data = 0, end_of_file = 1, start_address = 3 };

std::string hex_record(HexRecord type, unsigned address, ByteView data) {
    Bytes bytes{low_byte(data.size()), high_byte(address), low_byte(address),
                static_cast<std::uint8_t>(type)};
    append(bytes, data);
    bytes.push_back(low_byte(0 - std::accumulate(bytes.begin(), bytes.end(), 0U)));
    std::string text = ":";
    for (const std::uint8_t byte : bytes)
        text += {"0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
    return text + '\n';
}

}  // namespace

std::string hex_records(ByteView bytes, int address) {
    constexpr std::size_t most_in_a_record = 16;
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += most_in_a_record) {
        text += hex_record(HexRecord::data, address + at,
                           bytes.subspan(at, std::min(most_in_a_record, bytes.size() - at)));
    }
    return text;
}

std::string hex_of_stream(const Emitter& code, std::size_t start) {
    std::string text;
    auto run = std::partition_point(code.runs.begin(), code.runs.end(),
                                    [start](const auto& r) { return r.start <= start; });
    for (run -= run != code.runs.begin() ? 1 : 0; run != code.runs.end(); ++run) {
        const std::size_t from = std::max(start, run->start);
        const std::size_t to = run + 1 != code.runs.end() ? run[1].start : code.raw.size();
        text += hex_records(ByteView(code.raw).subspan(from, to - from),
                            run->address + static_cast<int>(from - run->start));
    }
    return text;
}

std::string hex_ending(std::optional<std::int32_t> start_address) {
    const std::string end = hex_record(HexRecord::end_of_file, 0, {});
    if (start_address.value_or(-1) < 0) return end;
    return hex_record(HexRecord::start_address, 0,
                      Bytes{0, 0, high_byte(*start_address), low_byte(*start_address)}) +
           end;
}

}  // namespace vft::assembler
