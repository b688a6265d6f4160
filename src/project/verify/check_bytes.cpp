#include <fmt/core.h>

#include <set>

#include "media/containers/medium.hpp"
#include "project/kernel/memory_map.hpp"
#include "project/verify/check.hpp"
#include "project/verify/difference.hpp"

namespace vft::project {
namespace {

void keep_first_faults(Check& check) {
    if (check.faults.size() <= most_faults_told) return;
    const std::size_t more = check.faults.size() - most_faults_told;
    check.faults.resize(most_faults_told);
    check.faults.push_back({Severity::error, {}, fmt::format("{} more files differ", more)});
}

}  // namespace

Check check_images(FreshImage& fresh, const fs::path& folder) {
    std::error_code error;
    if (fs::is_empty(folder, error) || error) return {.finding = "not built, so there is nothing to compare"};
    Check check{.finding = fmt::format("{} files as the sources build them", fresh.outputs.size())};
    std::set<fs::path> strays;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (!entry.is_directory()) strays.insert(entry.path());
    }
    for (const Output& output : fresh.outputs) {
        const fs::path file = folder / path_from_utf8(output.name);
        if (strays.erase(file) == 0) {
            check.faults.push_back(
                {Severity::error, {path_to_utf8(file)}, "this is missing; 'vft build' makes it"});
        } else if (const Bytes found = read_file(file); found != output.content) {
            // Those past the first few are only counted.
            check.faults.push_back(check.faults.size() < most_faults_told
                                       ? describe_difference(fresh.recipe, output, found, file)
                                       : Diagnostic());
        }
    }
    for (const fs::path& file : files_under(folder)) {
        if (strays.contains(file))
            check.faults.push_back({Severity::error, {path_to_utf8(file)}, "the sources build no such file"});
    }
    keep_first_faults(check);
    return check;
}

Check check_sums(const Sums& fresh, const Sums& recorded, const fs::path& sums_file,
                 const std::string& target) {
    Check check{.finding = fmt::format("{} as recorded", fresh.size())};
    const auto fault = [&](std::string message) {
        check.faults.push_back({Severity::error, {path_to_utf8(sums_file)}, std::move(message)});
    };
    if (recorded.empty()) {
        fault(fmt::format("there are no sums for {}; 'vft verify --update' records them", target));
        return check;
    }
    for (const auto& [name, digest] : fresh) {
        const auto old = recorded.find(name);
        if (old == recorded.end()) {
            fault(fmt::format("{}/{} is new", target, name));
        } else if (old->second != digest) {
            fault(fmt::format("the sources now build another {}/{}", target, name));
        }
    }
    for (const auto& old : recorded) {
        if (!fresh.contains(old.first))
            fault(fmt::format("the sources no longer build {}/{}", target, old.first));
    }
    keep_first_faults(check);
    if (!check.faults.empty())
        check.faults.back().note({}, "if the change is meant, 'vft verify --update' accepts it");
    return check;
}

// The medium in images/ if there is one, since that is what people will use.
Check check_media(const FreshImage& fresh, const fs::path& folder) {
    Check check;
    int count = 0;
    for (const Output& output : fresh.outputs) {
        const fs::path file = folder / path_from_utf8(output.name);
        const std::optional<media::MediumFormat> format = media::format_of(file);
        if (!format || !output.is_medium) continue;
        ++count;
        const Bytes content = platform::stamp_of(file) ? read_file(file) : output.content;
        for (const media::Fault& fault :
             media::parse_medium(*format, content, path_to_utf8(file))->faults()) {
            check.faults.emplace_back(media::describe(fault, file)).severity = Severity::error;
        }
    }
    if (count > 0) check.finding = fmt::format("{} sound", count);
    return check;
}

Check check_sizes(FreshImage& fresh) {
    const Manifest& manifest = fresh.recipe.manifest();
    const auto size = std::ssize(fresh.recipe.kernel().code);
    const int room = free_bytes(fresh.recipe.kernel());
    Check check{.finding = fmt::format("kernel {} bytes, {} free", size, room)};
    const Budgets& budgets = manifest.budgets;
    if (budgets.kernel_bytes)
        check.figures.push_back({"the kernel has", size, "bytes", *budgets.kernel_bytes});
    if (budgets.free) check.figures.push_back({"the kernel leaves", room, "bytes free", *budgets.free, true});
    return check;
}

}  // namespace vft::project
