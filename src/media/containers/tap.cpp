#include "media/containers/tap.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <numeric>

#include "media/containers/tzx.hpp"

namespace vft::media {
namespace {

constexpr std::size_t tape_header_size = name_length + tape_fields_size;

bool is_header(const TapeBlock& block) {
    return block.flag == tape_header_flag && block.data.size() == tape_header_size;
}

std::uint8_t parity_of(ByteView bytes) {
    return low_byte(std::accumulate(bytes.begin(), bytes.end(), 0U, std::bit_xor<>()));
}

std::string too_long_a_tape() {
    return fmt::format("a tape holds at most {} blocks and {} MB", max_tape_blocks, max_medium_bytes >> 20);
}

File announced_file(ByteView header) {
    Bytes fields{header[0]};
    append(fields, header.subspan(1 + name_length));
    File file = from_tape_fields(fields);
    file.name = stored_name(header.subspan(1, name_length));
    return file;
}

// Either block may be missing.
Entry tape_entry(const TapeBlock* header, const TapeBlock* body) {
    const auto name_of = [](const TapeBlock& block) { return fmt::format("block {}", block.number); };
    Entry entry{header != nullptr ? announced_file(header->data) : File{name_of(*body), FileType::other}};
    const auto fault = [&](const TapeBlock& block, std::string problem) {
        entry.faults.push_back({name_of(block), entry.file.name, std::move(problem)});
    };
    for (const TapeBlock* block : {header, body}) {
        if (block == nullptr || block->parity_good) continue;
        fault(*block, block->cut_short ? "the tape ends inside this block" : "wrong checksum");
    }
    if (body == nullptr) {
        fault(*header, "no data follows this header");
    } else {
        entry.file.data.assign(body->data.begin(), body->data.end());
        const std::size_t found = body->data.size();
        const std::size_t announced = header != nullptr ? word_at(header->data, 1 + name_length) : found;
        if (announced != found && !body->cut_short)
            fault(*body, fmt::format("{} bytes, but the header says {}", found, announced));
    }
    entry.file.variables_size = std::min<std::size_t>(entry.file.variables_size, entry.file.data.size());
    return entry;
}

}  // namespace

std::vector<TapeBlock> read_tape_blocks(ByteView tape, const std::string& origin) {
    std::vector<TapeBlock> blocks;
    for (std::size_t offset = 0; offset < tape.size();) {
        const std::size_t start = std::min(offset + 2, tape.size());
        const std::size_t length = start == offset + 2 ? word_at(tape, offset) : 1;
        const ByteView body = tape.subspan(start, std::min(length, tape.size() - start));
        offset = start + body.size();
        if (length == 0) continue;  // padding

        TapeBlock block{.number = blocks.size() + 1, .cut_short = body.size() < length, .end = offset};
        if (block.number > max_tape_blocks) throw Error(ExitStatus::usage, {origin}, too_long_a_tape());
        block.parity_good = !block.cut_short && length >= 2 && parity_of(body) == 0;
        if (!body.empty()) block.flag = body[0];
        if (body.size() >= 2) block.data = body.subspan(1, body.size() - (block.cut_short ? 1 : 2));
        blocks.push_back(block);
    }
    return blocks;
}

void append_tape_block(Bytes& tape, std::uint8_t flag, ByteView data) {
    if (data.size() > max_tape_block_bytes) {
        throw Error(ExitStatus::fault, fmt::format("{} bytes do not fit in a tape block, which holds {}",
                                                   data.size(), max_tape_block_bytes));
    }
    append_word(tape, data.size() + 2);
    tape.push_back(flag);
    append(tape, data);
    tape.push_back(flag ^ parity_of(data));
}

void append_tape_file(Bytes& tape, const File& file) {
    Bytes header = tape_fields(file);
    const std::string name = padded_name(file.name);
    header.insert(header.begin() + 1, name.begin(), name.end());
    Bytes blocks;
    append_tape_block(blocks, tape_header_flag, header);
    append_tape_block(blocks, tape_data_flag, file.data);
    append(tape, blocks);
}

Tape::Tape(ByteView image, const std::string& origin) : size_(image.size()), is_tzx_(is_tzx(image)) {
    if (!is_tzx_) {
        read(image, origin);
        return;
    }
    TzxContent content = read_tzx(image);
    tzx_faults_ = std::move(content.faults);
    read(content.tape, origin);
}

std::vector<Fault> Tape::faults() const {
    std::vector<Fault> all = Medium::faults();
    all.insert(all.end(), tzx_faults_.begin(), tzx_faults_.end());
    return all;
}

// Adds the files of `image` to those that are there.
void Tape::read(ByteView image, const std::string& origin) {
    const std::vector<TapeBlock> blocks = read_tape_blocks(image, origin);
    block_count_ += blocks.size();
    std::size_t begin = 0;
    for (auto next = blocks.begin(); next != blocks.end();) {
        const TapeBlock* const header = is_header(*next) ? &*next++ : nullptr;
        const TapeBlock* const body = next != blocks.end() && !is_header(*next) ? &*next++ : nullptr;
        const TapeBlock& last = *std::prev(next);
        recordings_.push_back({tape_entry(header, body),
                               Bytes(image.begin() + begin, image.begin() + last.end),
                               header != nullptr && body != nullptr ? 2U : 1U, last.cut_short});
        begin = last.end;
    }
    padding_.assign(image.begin() + begin, image.end());
}

Entry Tape::entry_at(std::size_t index) const {
    Entry entry = recordings_[index].entry;
    entry.position = static_cast<int>(index) + 1;
    return entry;
}

std::vector<Entry> Tape::entries() const {
    std::vector<Entry> found;
    while (found.size() < recordings_.size()) found.push_back(entry_at(found.size()));
    return found;
}

std::optional<Entry> Tape::find(std::string_view name) const {
    for (std::size_t index = 0; index < recordings_.size(); ++index) {
        if (recordings_[index].entry.file.name == name) return entry_at(index);
    }
    return std::nullopt;
}

void Tape::add(const File& file) {
    require_storable(file);
    if (!recordings_.empty() && recordings_.back().cut_short) {
        throw Error(ExitStatus::fault, "the tape ends inside a block, so nothing can follow it");
    }
    Bytes more = padding_;
    append_tape_file(more, file);
    const std::size_t size = size_ + more.size() - padding_.size();
    if (size > max_medium_bytes || block_count_ + 2 > max_tape_blocks) {
        throw Error(ExitStatus::fault,
                    fmt::format("'{}' does not fit: {}", shown_name(file.name), too_long_a_tape()));
    }
    read(more, "");
    size_ = size;
}

void Tape::remove(const Entry& entry) {
    const Recording& doomed = recordings_.at(entry.position - 1);
    block_count_ -= doomed.blocks;
    size_ -= doomed.bytes.size();
    recordings_.erase(recordings_.begin() + entry.position - 1);
}

Bytes Tape::bytes() const {
    Bytes image;
    for (const Recording& recording : recordings_) append(image, recording.bytes);
    append(image, padding_);
    return image;
}

// The data block is the last thing in its recording: the flag, the data, the parity.
void Tape::rewrite(const Entry& entry, ByteView data) {
    Recording& recording = recordings_.at(entry.position - 1);
    const auto start = recording.bytes.end() - std::ssize(data) - 1;
    std::copy(data.begin(), data.end(), start);
    recording.bytes.back() = *std::prev(start) ^ parity_of(data);
    recording.entry.file.data.assign(data.begin(), data.end());
}

}  // namespace vft::media
