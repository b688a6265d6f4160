#include "project/init.hpp"

#include "base/files/file_set.hpp"
#include "language/spectrum_text.hpp"
#include "project/assets/drawing.hpp"
#include "project/project.hpp"

namespace vft::project {
namespace {

std::string filled_in(std::string text, std::string_view blank, const std::string& value) {
    for (std::size_t at = text.find(blank); at != std::string::npos;
         at = text.find(blank, at + value.size())) {
        text.replace(at, blank.size(), value);
    }
    return text;
}

// A folder that is already under git may have its own of these.
bool may_be_kept(const fs::path& name) { return name == "README.md" || name == ".gitignore"; }

bool is_furniture(const fs::path& name) { return path_to_utf8(name).starts_with('.'); }

// Each file of a template, by the name that it gets in a project.
std::map<fs::path, fs::path> files_of_template(std::string_view folder) {
    std::map<fs::path, fs::path> files;
    const fs::path source = home_folder() / "templates" / folder;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(source)) {
        // "dot-" keeps git and other tools from obeying a template where it lies.
        const std::string name =
            filled_in(path_to_utf8(entry.path().lexically_relative(source)), "dot-", ".");
        if (entry.is_regular_file())
            files[path_from_utf8(filled_in(name, drawing_extension, ".png"))] = entry.path();
    }
    return files;
}

std::map<fs::path, fs::path> project_templates(Template kind = Template::plain) {
    std::map<fs::path, fs::path> templates = files_of_template("project");
    templates[schema_copy_name] = home_folder() / "targets" / "manifest.schema.json";
    if (kind == Template::plain) return templates;
    std::erase_if(templates, [](const auto& one) { return !is_furniture(one.first); });
    templates.merge(files_of_template("game"));
    return templates;
}

Bytes content_from(const fs::path& file, const std::string& name, const std::string& base) {
    const SourceFile source = SourceFile::load(file);
    if (file.extension() == drawing_extension) return media::encode_png(render_drawing(source));
    return to_bytes(filled_in(filled_in(std::string(source.text()), "@BASE@", base), "@NAME@", name));
}

}  // namespace

std::map<fs::path, std::string> project_furniture() {
    std::map<fs::path, std::string> files;
    for (const auto& [name, file] : project_templates()) {
        if (is_furniture(name)) files[name] = SourceFile::load(file).text();
    }
    return files;
}

void require_no_project(const fs::path& folder) {
    if (find_file(folder, manifest_file_name))
        throw Error(ExitStatus::usage, Location{path_to_utf8(folder)}, "there is already a project here");
}

void require_absent(const fs::path& file) {
    if (fs::exists(fs::symlink_status(file)))
        throw Error(ExitStatus::usage, Location{path_to_utf8(file)},
                    "this exists, and init overwrites nothing");
}

std::vector<fs::path> init_project(const fs::path& folder, const std::string& base, Template kind) {
    const std::string base_name = Project(home_folder()).target(base).name;
    if (std::error_code ignored;
        folder.empty() || (fs::exists(folder, ignored) && !fs::is_directory(folder, ignored))) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(folder)},
                    "a project needs a folder, and this is not one");
    }

    std::map<fs::path, fs::path> templates = project_templates(kind);
    std::erase_if(templates,
                  [&](const auto& one) { return may_be_kept(one.first) && fs::exists(folder / one.first); });
    require_no_project(folder);
    for (const auto& entry : templates) require_absent(folder / entry.first);

    const std::string name =
        target_name_from(path_from_utf8(language::plain_name(path_to_utf8(fs::absolute(folder)))));
    std::vector<fs::path> made;
    FileSet files;
    for (const auto& [place, file] : templates)
        files.add(made.emplace_back((folder / place).lexically_normal()),
                  content_from(file, name, base_name));
    files.commit();
    return made;
}

}  // namespace vft::project
