#include "project/pack/shipped_files.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/plus3.hpp"
#include "project/library/unit.hpp"

namespace vft::project {
namespace {

constexpr std::string_view basic_text_ending = ".bas.txt";

struct FileToShip {
    fs::path from;
    std::string name;
    std::optional<FileKind> kind;
};

std::vector<FileRule> rules_of(const Manifest& manifest) {
    std::vector<FileRule> rules;
    for (const fs::path& folder : manifest.sources) {
        // A project with tests of its own has better uses for the room on its media.
        if (manifest.tests.empty()) rules.push_back({subfolder(folder, "test"), "test"});
        for (const char* name : {"demo", "dialects"}) rules.push_back({subfolder(folder, name), name});
    }
    rules.insert(rules.end(), manifest.files.begin(), manifest.files.end());
    return rules;
}

// Nothing is read yet, so too much is refused at once.
std::vector<FileToShip> list_files(const Manifest& manifest, Inputs& inputs) {
    std::vector<FileToShip> files;
    std::uint64_t bytes = 0;
    for (const FileRule& rule : rules_of(manifest)) {
        const fs::path to = rule.to ? path_from_utf8(*rule.to) : rule.from.filename();
        for (const fs::path& file : inputs.list(rule.from)) {
            const fs::path name = file != rule.from ? to / file.lexically_relative(rule.from)
                                  : to.empty()      ? file.filename()
                                                    : to;
            files.push_back({file, path_to_utf8(name.lexically_normal()), rule.kind});
            bytes += platform::stamp_of(file).value_or(platform::FileStamp{}).size;
            if (files.size() <= max_shipped_files && bytes <= max_shipped_bytes) continue;
            throw Error(
                ExitStatus::fault, Location{path_to_utf8(file)},
                fmt::format("this is too much for {}: a target takes at most {} files, of {} MB in all",
                            manifest.name, max_shipped_files, max_shipped_bytes >> 20));
        }
    }
    return files;
}

FileKind kind_by_name(const fs::path& file) {
    const std::string name = to_lower(path_to_utf8(file));
    if (language::is_forth_source(file)) return FileKind::forth;
    if (media::has_basic_ending(name)) return FileKind::basic;
    return name.ends_with(".txt") ? FileKind::text : FileKind::binary;
}

ShippedFile ship(const FileToShip& file, bool z80n, Inputs& inputs) {
    const FileKind kind = file.kind.value_or(kind_by_name(file.from));
    ShippedFile shipped{file.name, kind,
                        inputs.read(file.from, kind == FileKind::binary ? max_file_bytes : max_source_bytes),
                        file.from};
    const auto source = [&] { return SourceFile(path_to_utf8(file.from), as_text(shipped.content)); };
    if (kind == FileKind::text) {
        shipped.content = to_bytes(language::spectrum_text(source()));
    } else if (kind == FileKind::forth) {
        // A dialect's files are not part of the library, but like it they have to load without ASSEMBLER.
        shipped.content = to_bytes(file.name.starts_with("dialects/") ? loadable_source(source(), z80n)
                                                                      : language::spectrum_source(source()));
    } else if (kind == FileKind::basic) {
        if (media::read_plus3_file(shipped.content)) shipped.kind = FileKind::binary;  // tokenised already
        if (to_lower(file.name).ends_with(basic_text_ending)) shipped.name.resize(file.name.rfind('.'));
    }
    return shipped;
}

}  // namespace

std::vector<ShippedFile> read_shipped_files(const Manifest& manifest, Inputs& inputs) {
    std::map<std::string, ShippedFile> by_name;
    for (const FileToShip& file : list_files(manifest, inputs)) {
        ShippedFile shipped = ship(file, manifest.kernel.z80n, inputs);
        const std::string key = to_upper(shipped.name);
        by_name[key] = std::move(shipped);
    }
    std::vector<ShippedFile> files;
    for (auto& entry : by_name) files.push_back(std::move(entry.second));
    return files;
}

}  // namespace vft::project
