// The files that a pass makes. They stay in memory, so an error leaves nothing on the disk.
#pragma once

#include <list>
#include <map>

#include "assembler/workspace.hpp"
#include "media/containers/nex.hpp"

namespace vft::assembler {

class Outputs {
public:
    explicit Outputs(Workspace& work) : export_file(work.options.export_file), work_(work) {}

    fs::path path_of(const FileName& file) const;
    Bytes& create(const fs::path& path);
    // The file as this pass has made it or, failing that, as it is on the disk; else an empty one.
    Bytes& reopen(const fs::path& path);
    const Bytes* find(const fs::path& path) const;
    // Writes the files that are made so far, or one of them, where a script or a program will find them.
    // From then on they are the overlay's, unless bytes are still to come.
    void hand_over(const std::optional<fs::path>& only = {});
    // Throws a Fault if one of them would take the place of a source.
    void check_sources_are_safe() const;

    std::list<OutputFile> files;
    std::optional<std::int32_t> start_address;  // as `end` gives it
    bool uses_start_address = false;            // of the pass before

    // These take the bytes of the raw stream from `start` on.
    struct Stream {
        Bytes* file = nullptr;
        std::size_t start = 0;
        std::size_t position = 0;
        std::optional<std::size_t> size;
    };
    struct TapeBlock {
        Bytes* file = nullptr;
        std::size_t start = 0;
        std::uint8_t flag = 0;
    };
    struct Hex {
        Bytes* file = nullptr;
        std::size_t start = 0;
    };
    Stream stream;
    TapeBlock tape_block;
    Hex hex;

    struct OpenNex {
        Bytes* file = nullptr;
        media::Nex content;
        bool has_start = false;
        bool palette_chosen = false;
        int next_in_order = 0;  // banks go into the file in a fixed order
    };
    OpenNex nex;

    // These are filled at the end of the pass.
    struct LabelList {
        fs::path path;
        int page_size = 0;
        bool flat = false;
    };
    LabelList cspect_map;
    LabelList labels_list;
    fs::path export_file;
    std::string exports;

    struct Breakpoints {
        Bytes* file = nullptr;
        enum class Format { unreal, zesarux, mame, fuse } format = Format::unreal;
        int count = 0;
    };
    Breakpoints breakpoints;

private:
    void check_source_is_safe(const fs::path& output) const;

    Workspace& work_;
    std::map<fs::path, Bytes*> by_path_;
};

}  // namespace vft::assembler
