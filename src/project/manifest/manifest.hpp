// What a target is made of. docs/reference/manifest.md describes the file, and targets/manifest.schema.json
// its form.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/files/files.hpp"
#include "base/text/source.hpp"
#include "machine/host/input_script.hpp"
#include "project/manifest/asset_rules.hpp"

namespace vft::project {

inline constexpr std::string_view manifest_file_name = "manifest.json";
inline constexpr std::size_t max_manifest_bytes = std::size_t{1} << 20;
inline constexpr std::size_t max_manifest_chain = 16;
inline constexpr std::size_t max_manifests_read = 200;  // for one target, by every way of naming another
inline constexpr std::size_t max_memory_symbols = 1000;
inline constexpr int max_passes = 8;

enum class Format { next, dot, microdrive, disciple };

inline const std::vector<std::string> format_names{"next", "dot", "microdrive", "disciple"};

struct Manifest;

// The ways to make a kernel.
struct Metacompiled {};

struct Assembled {
    std::vector<std::string>
        code;          // files that the source saves, to be joined; by default, all that it emits
    std::string heap;  // likewise
    std::map<std::string, std::string> defines;
    Span span;
};

struct ReadyMade {
    std::vector<fs::path> code;  // to be joined
    fs::path heap;
};

struct SelfCompiled {
    std::shared_ptr<const Manifest> host;  // the target that the source runs on,
    fs::path host_image;                   // or else a folder or zip
    std::string keys;                      // typed in turn, and over again, whenever the source waits
    std::optional<int> passes;             // by default, until the kernel lies at the host's origin
};

// A new value for one of a kernel's variables or constants.
struct KernelCell {
    int value = 0;
    Span span;
};

struct KernelSettings {
    std::variant<Metacompiled, Assembled, ReadyMade, SelfCompiled> way;
    fs::path source;
    std::vector<fs::path> include;  // searched in order
    std::map<std::string, KernelCell> set;
    bool z80n = false;
    bool heap_headers = false;
    bool indirect = false;
    std::map<std::string, int> memory;
    std::vector<fs::path> words;
    std::string file = "forth18e.bin";
    std::string heap_file = "ram8.bin";

    bool is_metacompiled() const { return std::holds_alternative<Metacompiled>(way); }
};

// The kernel must equal that of another target.
struct Agreement {
    std::shared_ptr<const Manifest> other;
    std::vector<std::string> exceptions;  // a word, or a cell such as "ORIGIN+8"
    Span span;
};

enum class FileKind { forth, basic, text, binary };

struct FileRule {
    fs::path from;                  // a file, or a folder that stands for all that it holds
    std::optional<std::string> to;  // its name in the image; by default, the name that it has
    std::optional<FileKind> kind;   // by default, what the extension says
};

struct Budget {
    std::int64_t limit = 0;
    Span span;  // of the number, in one of the manifest's origins
};

// For a program that waits for each frame, and may never end.
struct FrameBudget {
    std::uint64_t count = 100;  // of the machine's frames to run
    std::string sync;           // see report::ProfileRequest
    machine::InputScript keys;
    std::optional<Budget> tstates;  // of the worst frame
    std::optional<Budget> true_tstates;
    std::optional<Budget> missed;  // by true clocks
};

struct ProgramBudget {
    fs::path file;
    std::string run;
    std::optional<std::string> prints;
    std::optional<Budget> load_tstates;
    std::optional<Budget> tstates;
    std::optional<Budget> true_tstates;  // with contention and wait states
    std::optional<FrameBudget> frame;
    Span span;
};

// By word, or by routine of the inner interpreter.
using WordBudgets = std::map<std::string, Budget>;

struct Budgets {
    std::optional<Budget> free;
    std::optional<Budget> kernel_bytes;
    WordBudgets tstates;
    WordBudgets true_tstates;
    std::vector<ProgramBudget> programs;
};

std::map<std::string, int> limits_of(const WordBudgets& budgets);

struct Manifest {
    std::string name;
    std::string description;
    Format format = Format::next;
    KernelSettings kernel;
    fs::path loader;
    std::string runs_with;  // the target that holds this one's libraries and blocks, if it has none
    std::string block_file = "!Blocks-64.bin";
    std::string card_folder = "tools/vForth";
    fs::path gdos;
    fs::path boot_medium;  // a cartridge or disk to start from, or a zip with one
    fs::path blocks;       // a block store to start from, or a zip with one
    std::vector<fs::path> sources;
    std::vector<fs::path> libraries;
    std::vector<fs::path> screens;
    std::vector<FileRule> files;
    std::vector<AssetRule> assets;
    std::vector<AppRule> apps;
    fs::path autoexec;
    std::vector<fs::path> tests;
    bool tests_write_to_scratch = false;
    bool tries_libraries = true;
    bool is_on_request = false;  // it is left out unless it is named
    Budgets budgets;
    std::optional<Agreement> agreement;

    struct Origin {
        fs::path path;
        std::string digest;
        std::shared_ptr<const SourceFile> source;
    };
    std::vector<Origin> origins;  // the manifests that were read: this one last

    bool is_for_next() const { return format == Format::next || format == Format::dot; }
    Location where() const { return {path_to_utf8(origins.back().path)}; }
    // A value of the memory map. It is an Error if the manifest lacks it. For a kernel that is not
    // metacompiled, the format gives COLUMNS and BLOCK_COUNT.
    int memory(const std::string& symbol) const;
};

// The manifests that "extends" may name, nearest first. A name may come more than once.
using BaseManifests = std::vector<std::pair<std::string, fs::path>>;

// In UTF-8, as JSON has to be, even if it was saved in Latin-1.
SourceFile read_manifest_text(const fs::path& path);
Manifest load_manifest(const fs::path& path, const BaseManifests& bases);
// `source` stands for the file at `path`.
Manifest parse_manifest(SourceFile source, const fs::path& path, const BaseManifests& bases);

std::string no_such_target(std::string_view name, const std::vector<std::string>& known);

// Letters, digits, "-", "_" and "." after the first: what every file system and shell takes.
bool is_target_name(std::string_view name);
std::string target_name_from(const fs::path& folder);

}  // namespace vft::project
