#include "media/tap.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <numeric>

namespace vft::media {
namespace {

constexpr std::size_t tape_header_size = name_length + tape_fields_size;

std::uint8_t parity_of(ByteView bytes) {
    return low_byte(std::accumulate(bytes.begin(), bytes.end(), 0U, std::bit_xor<>()));
}

bool is_header(const TapeBlock& block) {
    return block.flag == tape_header_flag && block.data.size() == tape_header_size;
}

// The blocks of one file, by their index. Either may be missing.
struct TapeFile {
    std::optional<std::size_t> header;
    std::optional<std::size_t> data;
};

std::vector<TapeFile> pair_blocks(const std::vector<TapeBlock>& blocks) {
    std::vector<TapeFile> files;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        if (is_header(blocks[index])) {
            files.push_back({index, std::nullopt});
        } else if (!files.empty() && !files.back().data) {
            files.back().data = index;
        } else {
            files.push_back({std::nullopt, index});
        }
    }
    return files;
}

File announced_file(ByteView header) {
    Bytes fields{header[0]};
    append(fields, header.subspan(1 + name_length));
    File file = from_tape_fields(fields);
    file.name = stored_name(header.subspan(1, name_length));
    return file;
}

Entry tape_entry(const std::vector<TapeBlock>& blocks, const TapeFile& parts) {
    Entry entry;
    const auto fault = [&](std::size_t index, std::string problem) {
        entry.faults.push_back({fmt::format("block {}", index + 1), entry.file.name, std::move(problem)});
    };
    entry.file = parts.header ? announced_file(blocks[*parts.header].data)
                              : File{fmt::format("block {}", *parts.data + 1), FileType::other};
    if (parts.data) entry.file.data = blocks[*parts.data].data;
    for (const auto& index : {parts.header, parts.data}) {
        if (index && blocks[*index].cut_short) {
            fault(*index, "the tape ends inside this block");
        } else if (index && !blocks[*index].parity_good) {
            fault(*index, "wrong checksum");
        }
    }
    if (!parts.data) {
        fault(*parts.header, "no data follows this header");
    } else if (parts.header && !blocks[*parts.data].cut_short) {
        const std::size_t announced = word_at(blocks[*parts.header].data, 1 + name_length);
        const std::size_t found = entry.file.data.size();
        if (announced != found)
            fault(*parts.data, fmt::format("{} bytes, but the header says {}", found, announced));
    }
    entry.file.variables_size = std::min<std::size_t>(entry.file.variables_size, entry.file.data.size());
    return entry;
}

}  // namespace

std::vector<TapeBlock> read_tape_blocks(ByteView tape) {
    std::vector<TapeBlock> blocks;
    for (std::size_t offset = 0; offset < tape.size();) {
        const std::size_t start = std::min(offset + 2, tape.size());
        const std::size_t length = start == offset + 2 ? word_at(tape, offset) : 1;
        const ByteView body = tape.subspan(start, std::min(length, tape.size() - start));
        TapeBlock block{.cut_short = body.size() < length, .begin = offset, .end = start + body.size()};
        offset = block.end;
        if (length == 0) continue;  // padding
        block.parity_good = !block.cut_short && length >= 2 && parity_of(body) == 0;
        if (!body.empty()) block.flag = body[0];
        if (body.size() >= 2) block.data.assign(body.begin() + 1, body.end() - (block.cut_short ? 0 : 1));
        blocks.push_back(std::move(block));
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

std::vector<Entry> Tape::entries() const {
    const std::vector<TapeBlock> blocks = read_tape_blocks(image_);
    std::vector<Entry> found;
    for (const TapeFile& parts : pair_blocks(blocks)) {
        found.push_back(tape_entry(blocks, parts));
        found.back().position = static_cast<int>(found.size());
    }
    return found;
}

void Tape::add(const File& file) {
    require_storable(file);
    const std::vector<TapeBlock> blocks = read_tape_blocks(image_);
    if (!blocks.empty() && blocks.back().cut_short) {
        throw Error(ExitStatus::fault, "the tape ends inside a block, so nothing can follow it");
    }
    append_tape_file(image_, file);
}

void Tape::remove(const Entry& entry) {
    const std::vector<TapeBlock> blocks = read_tape_blocks(image_);
    const TapeFile parts = pair_blocks(blocks).at(entry.position - 1);
    image_.erase(image_.begin() + blocks[parts.header ? *parts.header : *parts.data].begin,
                 image_.begin() + blocks[parts.data ? *parts.data : *parts.header].end);
}

void Tape::rewrite(const Entry& entry, ByteView data) {
    const std::vector<TapeBlock> blocks = read_tape_blocks(image_);
    const TapeBlock& old = blocks.at(pair_blocks(blocks).at(entry.position - 1).data.value());
    Bytes block;
    append_tape_block(block, old.flag, data);
    std::copy_n(block.begin(), std::min(block.size(), old.end - old.begin), image_.begin() + old.begin);
}

}  // namespace vft::media
