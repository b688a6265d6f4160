#include "runner/boot/loader.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "language/kernel_image.hpp"
#include "media/basic/basic.hpp"
#include "media/basic/tokens.hpp"
#include "media/containers/plus3.hpp"

namespace vft::runner {
namespace {

constexpr std::size_t most_loader_programs = 8;

// Anything bigger is neither a BASIC program nor a kernel.
Bytes read_if_small(const std::optional<fs::path>& file) {
    std::error_code error;
    const bool is_small = file && fs::is_regular_file(*file, error) &&
                          fs::file_size(*file, error) <= media::plus3_header_size + media::max_saved_bytes;
    return is_small ? read_file(*file) : Bytes();
}

std::optional<media::File> read_basic_program(const std::optional<fs::path>& file) {
    std::optional<media::File> program = media::read_plus3_file(read_if_small(file));
    return program && program->type == media::FileType::basic ? program : std::nullopt;
}

// A name with a folder could lead anywhere on the host.
std::optional<fs::path> file_beside(const fs::path& loader, const std::string& name) {
    if (name.empty() || name.find_first_of("/\\:") != std::string::npos) return std::nullopt;
    return find_file(loader.parent_path(), name);
}

struct Statement {
    std::string text;  // without blanks, hidden numbers and strings
    std::vector<std::string> strings;

    bool starts_with(std::uint8_t keyword) const { return text.starts_with(static_cast<char>(keyword)); }
};

std::vector<Statement> statements_of(const media::File& program) {
    std::vector<Statement> statements;
    for (const media::BasicLine& line : media::basic_lines(program)) {
        statements.emplace_back();
        const std::string_view text = as_text(line.content);
        for (std::size_t at = 0; at < text.size(); ++at) {
            const std::uint8_t code = line.content[at];
            Statement& statement = statements.back();
            if (statement.text.empty() && (code == media::token::rem || code == ';')) break;
            if (code == media::basic_number_mark) {
                at += sizeof(media::BasicNumber);
            } else if (code == '"') {
                const std::size_t end = std::min(text.find('"', at + 1), text.size());
                statement.strings.emplace_back(text.substr(at + 1, end - at - 1));
                at = end;
            } else if (code == ':' || code == media::token::then) {
                statements.emplace_back();
            } else if (code != ' ') {
                statement.text += text[at];
            }
        }
    }
    return statements;
}

// As in LOAD *"m";1;name and LOAD d1;name.
LoaderDrive drive_of(const Statement& load) {
    if (load.text.size() > 2 && load.text[1] == '*') return LoaderDrive::microdrive;
    const bool is_disk = load.text.size() > 2 && to_lower(load.text[1]) == 'd' &&
                         std::string_view("12*").find(load.text[2]) != std::string_view::npos;
    return is_disk ? LoaderDrive::disk : LoaderDrive::card;
}

std::optional<std::string> folder_changed_to(const Statement& statement) {
    const bool is_cd = statement.starts_with(media::token::cd) || equal_ignoring_case(statement.text, ".cd");
    if (!is_cd || statement.strings.size() != 1) return std::nullopt;
    std::string path = statement.strings.front();
    std::replace(path.begin(), path.end(), '\\', '/');
    if (to_lower(path).starts_with("c:")) path.erase(0, 2);
    if (!path.starts_with('/') || path.find("..") != std::string::npos) return std::nullopt;
    if (path.ends_with('/')) path.pop_back();
    return path.empty() ? path : path.substr(1);
}

}  // namespace

std::optional<Loader> read_loader(const fs::path& file) {
    const std::optional<media::File> first = read_basic_program(file);
    if (!first || !first->start_line) return std::nullopt;
    Loader loader{{file}};
    for (std::size_t index = 0; index < loader.programs.size(); ++index) {
        for (const Statement& statement :
             statements_of(read_basic_program(loader.programs[index]).value_or(media::File()))) {
            if (statement.starts_with(media::token::save)) continue;
            if (!loader.folder) loader.folder = folder_changed_to(statement);
            if (index == 0 && statement.starts_with(media::token::load) &&
                statement.text.find(static_cast<char>(media::token::code)) != std::string::npos) {
                loader.loads_code = true;
                loader.drive = drive_of(statement);
            }
            for (const std::string& name : statement.strings) {
                loader.names.push_back(name);
                const std::optional<fs::path> next = file_beside(file, name);
                const auto is_next = [&](const fs::path& known) {
                    return known.filename() == next->filename();
                };
                if (loader.programs.size() < most_loader_programs && read_basic_program(next) &&
                    std::none_of(loader.programs.begin(), loader.programs.end(), is_next)) {
                    loader.programs.push_back(*next);
                }
            }
        }
    }
    return loader;
}

std::vector<fs::path> files_named_by(const fs::path& loader) {
    std::vector<fs::path> files;
    for (const std::string& name : read_loader(loader).value_or(Loader()).names) {
        const std::optional<fs::path> file = file_beside(loader, name);
        if (file && !read_if_small(file).empty() &&
            std::find(files.begin(), files.end(), *file) == files.end())
            files.push_back(*file);
    }
    return files;
}

std::optional<media::File> kernel_on(const media::Medium& medium) {
    std::vector<std::string> names;
    for (const media::Entry& entry : medium.entries()) {
        if (to_lower(entry.file.name).starts_with("auto")) names.push_back(entry.file.name);
    }
    names.emplace_back("run");
    for (std::size_t index = 0; index < names.size(); ++index) {
        const std::optional<media::Entry> entry = medium.find(names[index]);
        if (!entry) continue;
        const media::File& file = entry->file;
        if (file.type == media::FileType::code && language::find_origin_table(file.data)) return file;
        if (file.type != media::FileType::basic) continue;
        for (const Statement& statement : statements_of(file)) {
            std::copy_if(statement.strings.begin(), statement.strings.end(), std::back_inserter(names),
                         [&](const std::string& name) {
                             return std::find(names.begin(), names.end(), name) == names.end();
                         });
        }
    }
    return std::nullopt;
}

bool is_kernel_loader(const fs::path& file) {
    const std::optional<Loader> loader = read_loader(file);
    return loader && loader->loads_code &&
           std::any_of(loader->names.begin(), loader->names.end(), [&](const std::string& name) {
               return language::find_origin_table(read_if_small(file_beside(file, name))).has_value();
           });
}

}  // namespace vft::runner
