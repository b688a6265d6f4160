#include "assembler/disk/trust.hpp"

#include <fmt/core.h>

#include "assembler/budget.hpp"

namespace vft::assembler {

fs::path real_path(const fs::path& path) {
    constexpr int most_links = 40;
    std::error_code failure;
    fs::path real = fs::absolute(path.empty() ? "." : path, failure);
    // Folding away "missing/.." can lay bare a link, so this goes on until nothing changes.
    for (int turn = 0; turn < most_links; ++turn) {
        fs::path next = fs::weakly_canonical(real, failure);
        if (failure) return {};
        if (fs::is_symlink(next, failure)) next = next.parent_path() / fs::read_symlink(next, failure);
        if (next == real) return real;
        real = std::move(next);
    }
    return {};
}

void require_trust(const Options& options, std::string_view what) {
    if (!options.is_trusted) throw Overrun{fmt::format("{}, which needs 'vft asm --trust'", what)};
}

void require_reach(const Options& options, const fs::path& path, const std::vector<fs::path>& more) {
    if (options.is_trusted) return;
    std::vector<fs::path> folders = more;
    folders.push_back(options.working_folder);
    for (const Input& input : options.inputs) folders.push_back(input.path.parent_path());
    const fs::path real = real_path(path);
    const auto holds_it = [&real](const fs::path& folder) {
        const fs::path top = real_path(folder / ".");
        return !top.empty() && is_within(real, top.has_filename() ? top : top.parent_path());
    };
    const std::string name = path_to_utf8(path);
    if (std::none_of(folders.begin(), folders.end(), holds_it))
        require_trust(
            options, fmt::format("this reaches '{}', outside the source's folder and the current one", name));
    if (std::error_code absent; fs::is_other(real, absent))
        require_trust(options, fmt::format("this reaches the device or pipe '{}'", name));
}

}  // namespace vft::assembler
