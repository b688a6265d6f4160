#include <algorithm>

#include "language/spectrum_text.hpp"
#include "runner/inputs.hpp"
#include "runner/testing/testing.hpp"

namespace vft::runner {
namespace {

std::vector<fs::path> forth_files_in(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code absent;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, absent)) {
        if (language::is_forth_source(entry.path())) files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end());
    return files;
}

std::vector<fs::path> sources_in(const fs::path& folder) {
    std::vector<fs::path> files = forth_files_in(folder);
    if (files.empty())
        throw Error(ExitStatus::usage, Location{path_to_utf8(folder)}, "holds no Forth files to test");
    return files;
}

}  // namespace

std::optional<fs::path> master_test_file(const fs::path& folder) {
    const std::vector<fs::path> files = forth_files_in(folder);
    std::optional<fs::path> master;
    std::size_t most = files.size() / 4;
    for (const fs::path& file : files) {
        const SourceFile source = SourceFile::load(file);
        const std::vector<language::ForthToken> tokens = language::scan_forth(source);
        const std::size_t count =
            std::count_if(tokens.begin(), tokens.end(), [](const language::ForthToken& token) {
                return token.kind == language::ForthToken::Kind::word && token.is("INCLUDE");
            });
        if (count <= most || count < 2) continue;
        master = file;
        most = count;
    }
    return master;
}

std::vector<fs::path> built_in_suite(const Image& image) {
    const fs::path folder = find_file(image.folder, "test").value_or(image.folder / "test");
    const std::optional<fs::path> master = image.is_foreign() ? master_test_file(folder) : std::nullopt;
    return master ? std::vector{*master} : sources_in(folder);
}

TestPlan plan_tests(const Image& image, const std::vector<std::string>& named,
                    const std::vector<fs::path>& projects, const std::string& dialect) {
    if (named.empty() && projects.empty()) {
        const auto dialects_own = find_file(image.folder, "dialects/" + dialect + "/test");
        return {
            !dialect.empty() && dialects_own ? sources_in(*dialects_own) : built_in_suite(image), {}, true};
    }
    TestPlan plan{named.empty() ? projects : std::vector<fs::path>{}};
    std::vector<Input> own;
    for (const std::string& name : named) {
        const std::optional<fs::path> users = find_users_file(name);
        const std::optional<fs::path> path = users ? users : find_file(image.folder, name);
        if (!path) throw Error(ExitStatus::usage, Location{name}, "there is no such file");
        const std::vector<fs::path> files = fs::is_directory(*path) ? sources_in(*path) : std::vector{*path};
        plan.files.insert(plan.files.end(), files.begin(), files.end());
        if (users) own.push_back({true, path_to_utf8(files.front())});
    }
    if (named.empty()) {
        for (const fs::path& file : projects) own.push_back({true, path_to_utf8(file)});
    }
    plan.folders = visible_folders(own);
    return plan;
}

}  // namespace vft::runner
