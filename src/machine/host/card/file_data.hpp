// A file's bytes: read from their source a piece at a time, and changed only in memory.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <set>

#include "base/bytes.hpp"
#include "media/blocks/shared_store.hpp"

namespace vft::machine {

class FileData {
public:
    FileData() = default;
    explicit FileData(const std::filesystem::path& source);
    explicit FileData(const media::SharedStore& source);
    explicit FileData(ByteView content) { write(0, content); }

    std::uint32_t size() const { return size_; }
    // Fewer than `count` at the end of the file.
    Bytes read(std::uint32_t position, std::uint32_t count);
    // Throws if the file is too large to be held in memory, as it must be to be changed or copied.
    void require_holdable() const;
    Bytes whole();
    void write(std::uint32_t position, ByteView bytes);
    void resize(std::uint32_t size);
    // What has been written since the last call.
    void pass_changes_to(media::SharedStore& store);

    bool changed = false;

private:
    Bytes& piece(std::uint32_t number);

    std::function<void(std::uint32_t position, std::span<std::uint8_t> into)> read_source_;
    std::uint32_t source_size_ = 0;  // the part that no truncation has cut off
    std::uint32_t size_ = 0;
    std::map<std::uint32_t, Bytes> pieces_;
    std::set<std::uint32_t> changed_pieces_;
};

}  // namespace vft::machine
