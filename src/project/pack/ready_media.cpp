#include "project/pack/ready_media.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "media/blocks/block_store.hpp"
#include "media/containers/zip.hpp"
#include "project/pack/packers.hpp"

namespace vft::project {
namespace {

// Those that have one of the names, in any folder. It is an Error if none has.
std::vector<media::ZipEntry> take_from_zip(const fs::path& zip, const std::vector<std::string>& names,
                                           Inputs& inputs) {
    std::vector<media::ZipEntry> entries = media::read_zip(inputs.read(zip), path_to_utf8(zip));
    std::vector<media::ZipEntry> taken;
    for (const std::string& name : names) {
        const auto found = std::find_if(entries.begin(), entries.end(), [&](const media::ZipEntry& entry) {
            return equal_ignoring_case(path_to_utf8(path_from_utf8(entry.name).filename()), name);
        });
        if (found != entries.end()) taken.push_back({name, std::move(found->content)});
    }
    if (taken.empty())
        throw Error(ExitStatus::fault, Location{path_to_utf8(zip)},
                    fmt::format("this holds no {}", names.front()));
    return taken;
}

}  // namespace

media::Screens read_ready_blocks(const Manifest& manifest, Inputs& inputs) {
    const ScratchFolder unzipped;
    fs::path store = manifest.blocks;
    if (media::is_zip_name(store)) {
        for (const media::ZipEntry& entry : take_from_zip(store, block_store_names(manifest), inputs))
            write_file(unzipped.path() / path_from_utf8(entry.name), entry.content);
        store = unzipped.path();
    } else {
        inputs.follow([&] { return inputs.list(store); });
    }
    media::StoredBlocks stored = media::read_blocks(media::block_store_files({store}));
    if (!stored.damage.empty()) throw Error(ExitStatus::fault, std::move(stored.damage));
    const int columns = manifest.memory("COLUMNS");
    return stored.screens.columns == columns ? std::move(stored.screens)
                                             : media::with_columns(stored.screens, columns);
}

std::unique_ptr<media::Medium> read_boot_medium(const Manifest& manifest, Inputs& inputs) {
    const fs::path& path = manifest.boot_medium;
    const std::string name = boot_medium_name(manifest);
    const bool is_zip = media::is_zip_name(path);
    const media::MediumFormat wanted = media::required_format(name);
    const media::MediumFormat format = is_zip ? wanted : media::required_format(path);
    if (format == media::MediumFormat::tap ||
        (format == media::MediumFormat::mdr) != (wanted == media::MediumFormat::mdr)) {
        throw Error(ExitStatus::fault, Location{path_to_utf8(path)},
                    fmt::format("this is not the kind of medium that {} is", name));
    }
    const Bytes image = is_zip ? take_from_zip(path, {name}, inputs).front().content : inputs.read(path);
    std::unique_ptr<media::Medium> medium = media::parse_medium(format, image, path_to_utf8(path));
    media::require_sound_structure(*medium, path);
    return medium;
}

}  // namespace vft::project
