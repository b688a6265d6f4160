#include "runner/boot/image.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "media/containers/zip.hpp"
#include "runner/boot/loader.hpp"

namespace vft::runner {
namespace {

constexpr int deepest_image = 4;
constexpr std::array<std::string_view, 4> format_names{"next", "dot", "microdrive", "disciple"};

struct Candidate {
    ImageFormat format = ImageFormat::next;
    std::string target;
    fs::path start;
    bool has_usual_name = true;
};

std::optional<Candidate> as_candidate(const fs::path& file) {
    const std::string name = to_lower(path_to_utf8(file.filename()));
    const auto plain = [&file](ImageFormat format) {
        return Candidate{format, std::string(format_names[static_cast<std::size_t>(format)]), file};
    };
    if (name == "vforth") return plain(ImageFormat::dot);
    if (name == "m1.mdr") return plain(ImageFormat::microdrive);
    if (name == "forth1.img") return plain(ImageFormat::disciple);
    if (name == "forth15_loader.bas") return Candidate{ImageFormat::next, "next15", file};
    if (name.starts_with("forth") && name.ends_with("_loader.bas")) return plain(ImageFormat::next);
    if (name.ends_with(".bas") && is_kernel_loader(file))
        return Candidate{ImageFormat::next, "next", file, false};
    return std::nullopt;
}

// A release may keep the loaders of earlier versions, whose names sort before its own.
void add_best_first(std::vector<Candidate> of_one_folder, std::vector<Candidate>& found) {
    const auto is_usual_loader = [](const Candidate& one) {
        return one.format == ImageFormat::next && one.has_usual_name;
    };
    if (std::any_of(of_one_folder.begin(), of_one_folder.end(), is_usual_loader))
        std::erase_if(of_one_folder, [](const Candidate& one) { return !one.has_usual_name; });
    std::sort(of_one_folder.begin(), of_one_folder.end(),
              [](const Candidate& left, const Candidate& right) { return left.start > right.start; });
    found.insert(found.end(), of_one_folder.begin(), of_one_folder.end());
}

// Shallowest first. The search does not go on under a folder that holds a loader or a medium.
std::vector<Candidate> find_candidates(const fs::path& root) {
    std::vector<Candidate> found;
    std::vector<fs::path> level{root};
    for (int depth = 0; depth <= deepest_image && !level.empty(); ++depth) {
        std::vector<fs::path> deeper;
        for (const fs::path& folder : level) {
            std::error_code unreadable;
            std::vector<fs::path> folders;
            std::vector<Candidate> here;
            for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
                if (entry.is_directory(unreadable)) {
                    folders.push_back(entry.path());
                } else if (const auto candidate = as_candidate(entry.path())) {
                    here.push_back(*candidate);
                }
            }
            const bool holds_image = !here.empty();
            add_best_first(std::move(here), found);
            std::sort(folders.begin(), folders.end());
            for (const fs::path& inner : folders) {
                const std::string name = path_to_utf8(inner.filename());
                if (holds_image ? name == "dot" : !name.starts_with('.')) deeper.push_back(inner);
            }
        }
        level = std::move(deeper);
    }
    std::stable_sort(found.begin(), found.end(), [](const Candidate& left, const Candidate& right) {
        return std::pair(left.format, left.target) < std::pair(right.format, right.target);
    });
    return found;
}

const Candidate& choose(const std::vector<Candidate>& found, const std::optional<std::string>& target,
                        const Location& where) {
    if (found.empty()) {
        throw Error(
            ExitStatus::usage, where,
            "holds no vForth image: there is no BASIC loader with its kernel, vforth, M1.MDR or Forth1.IMG");
    }
    if (!target) return found.front();
    std::vector<std::string> targets;
    for (const Candidate& candidate : found) {
        if (candidate.start.parent_path().filename() == path_from_utf8(*target)) return candidate;
    }
    for (const Candidate& candidate : found) {
        if (candidate.target == *target) return candidate;
        targets.push_back(candidate.target);
    }
    throw Error(ExitStatus::usage, where,
                fmt::format("holds no image for '{}', only {}", *target, join(targets, ", ")));
}

// The dot command takes its blocks and libraries from the folder of the Next image beside it.
fs::path folder_of_dot_command(const fs::path& command, const Location& where) {
    const fs::path own = fs::absolute(command).parent_path();
    for (const fs::path& parent : {own, own.parent_path()}) {
        for (const std::string_view name : {".", "next", "tools/vForth"}) {
            const std::optional<fs::path> folder = name == "." ? parent : find_file(parent, name);
            if (folder && find_file(*folder, "!Blocks-64.bin")) return *folder;
        }
    }
    throw Error(ExitStatus::usage, where,
                "the dot command needs its blocks and libraries beside it, in next/ or tools/vForth/");
}

}  // namespace

Image open_image(const fs::path& path, const std::optional<std::string>& target, const fs::path& companion) {
    Image image;
    image.name = path_to_utf8(path);
    const Location where{image.name};
    if (!fs::exists(path)) throw Error(ExitStatus::usage, where, "there is no such folder or zip");
    std::vector<Candidate> found;
    if (fs::is_directory(path)) {
        found = find_candidates(path);
    } else if (const auto candidate = as_candidate(fs::absolute(path))) {
        found.push_back(*candidate);
    } else {
        image.unzipped = std::make_shared<ScratchFolder>();
        media::extract_zip(path, image.unzipped->path());
        found = find_candidates(image.unzipped->path());
    }
    const Candidate& chosen = choose(found, target, where);
    image.format = chosen.format;
    image.start = chosen.start;
    const fs::path home = chosen.start.parent_path();
    image.folder = home;
    if (chosen.format == ImageFormat::dot) {
        image.folder = companion.empty() ? folder_of_dot_command(chosen.start, where) : companion;
    }
    for (const fs::path& folder : {home, image.folder}) {
        const fs::path map = folder / language::symbol_map_name;
        if (image.map.words.empty() && fs::exists(map))
            image.map = language::read_symbol_map(SourceFile::load(map));
    }
    return image;
}

std::string shown_path(const fs::path& host, const Image& image) {
    if (image.unzipped) {
        const std::string inside = path_to_utf8(host.lexically_relative(image.unzipped->path()));
        if (!inside.empty() && !inside.starts_with("..")) return image.name + "/" + inside;
    }
    const std::string near = path_to_utf8(host.lexically_relative(fs::current_path()));
    return near.empty() || near.starts_with("..") ? path_to_utf8(host) : near;
}

}  // namespace vft::runner
