#include "project/adopt/draft_target.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/plus3.hpp"
#include "project/init.hpp"

namespace vft::project {
namespace {

using Kind = Remark::Kind;

// A greater value is likely to be an address that a running system has left behind.
constexpr int greatest_setting = language::lowest_origin - 1;

bool is_licence(const fs::path& file) {
    const std::string name = to_upper(path_to_utf8(file.filename()));
    return name.starts_with("LICEN") || name.starts_with("COPYING");
}

std::optional<int> setting_of(const language::KernelImage& kernel, const language::Header* word) {
    if (word == nullptr || kernel.size_of(*word) != kernel.body_of(0) + 2 || kernel.action_of(word->xt) == 0)
        return std::nullopt;
    const int value = kernel.cell(kernel.body_of(word->xt));
    return value <= greatest_setting ? std::optional(value) : std::nullopt;
}

}  // namespace

DraftTarget::DraftTarget(SourceTree& tree, std::string name, bool is_first)
    : tree_(&tree),
      name_(std::move(name)),
      folder_(is_first ? tree.root() : tree.root() / "targets" / name_) {
    members_["$schema"] = path_to(tree.root() / schema_copy_name);
    members_["name"] = name_;
}

// Each member, and each item of a list, has a line to itself.
std::string DraftTarget::text() const {
    const auto one_line = [](const Members& value) {
        std::string line;
        const std::string spread = value.dump(0, ' ', false, Members::error_handler_t::replace);
        for (const std::string_view part : split(spread, '\n'))
            line.append(part).append(part.ends_with(',') ? " " : "");
        return line;
    };
    std::vector<std::string> members;
    for (const auto& member : members_.items()) {
        const Members& value = member.value();
        std::vector<std::string> lines;
        for (const auto& item : value.items())
            lines.push_back((value.is_object() ? one_line(item.key()) + ": " : "") + one_line(item.value()));
        const std::string_view brackets = value.is_object() ? "{}" : "[]";
        members.push_back(fmt::format("  \"{}\": {}", member.key(),
                                      value.is_structured() ? fmt::format("{}\n    {}\n  {}", brackets[0],
                                                                          join(lines, ",\n    "), brackets[1])
                                                            : one_line(value)));
    }
    return "{\n" + join(members, ",\n") + "\n}\n";
}

std::string DraftTarget::path_to(const fs::path& file) const {
    return path_to_utf8(file.lexically_relative(folder_));
}

void DraftTarget::remark(Kind kind, const std::string& text) { tree_->remark(kind, name_ + ": " + text); }

void DraftTarget::start_by(const Starter& starter, const std::vector<fs::path>& not_shipped) {
    members_["format"] = format_names[static_cast<std::size_t>(starter.format)];
    remark(Kind::found, fmt::format("it starts by {}", tree_->name_of(starter.path)));
    if (starter.format == Format::next && starter.card_folder)
        members_["card_folder"] = starter.card_folder->empty() ? "." : *starter.card_folder;
    if (const std::optional<BlockSource> blocks = find_blocks(*tree_, starter)) {
        members_[blocks->is_text ? "screens" : "blocks"] = path_to(blocks->path);
        remark(Kind::found, fmt::format("its blocks are in {}", tree_->name_of(blocks->path)));
    } else {
        remark(Kind::guessed, "its blocks are blank, since there is no block store and no screen text");
    }
    if (starter.is_medium()) {
        members_["boot_medium"] = path_to(starter.path);
        members_["kernel"]["file"] = starter.names.front();
    } else {
        ship_what_lies_beside(starter, not_shipped);
    }
}

void DraftTarget::ship_what_lies_beside(const Starter& starter, const std::vector<fs::path>& not_shipped) {
    const fs::path home = starter.path.parent_path();
    const auto is_kernel_file = [&](const std::string& name) {
        const Members& kernel = members_["kernel"];
        return equal_ignoring_case(name, kernel.value("file", "")) ||
               equal_ignoring_case(name, kernel.value("heap_file", ""));
    };
    std::set<fs::path> shipped;
    for (const fs::path& file : tree_->files([&](const fs::path& one) { return lies_under(one, home); })) {
        const fs::path top = home / *file.lexically_relative(home).begin();
        const std::string name = path_to_utf8(top.filename());
        const auto is_inside = [&](const fs::path& other) { return lies_under(other, top); };
        const bool is_wanted =
            top == file ? media::has_basic_ending(name) || is_licence(file) ||
                              (starter.loads(name) && !is_kernel_file(name))
                        : starter.format == Format::next &&
                              (language::is_forth_source(file) || equal_ignoring_case(name, "help")) &&
                              std::none_of(not_shipped.begin(), not_shipped.end(), is_inside);
        if (is_wanted) shipped.insert(top);
    }
    std::vector<std::string> names;
    for (const fs::path& path : shipped) {
        const std::string name = path_to_utf8(path.filename());
        members_["files"].push_back(media::has_basic_ending(name)
                                        ? Members(path_to(path))
                                        : Members{{"from", path_to(path)}, {"as", "binary"}});
        names.push_back(fs::is_directory(path) ? name + "/" : name);
    }
    remark(Kind::guessed, fmt::format("its image holds {}", join(names, ", ")));
}

void DraftTarget::name_kernel_files(const std::string& code, const std::string& heap) {
    if (is_dot_command_) return;
    if (!code.empty()) members_["kernel"]["file"] = code;
    if (!heap.empty()) members_["kernel"]["heap_file"] = heap;
}

void DraftTarget::assemble(const AssemblyKernel& kernel) {
    Members way{{"source", path_to(kernel.source)}};
    if (!kernel.code.empty()) way["code"] = kernel.code;
    if (!kernel.heap.empty() && is_dot_command_) {
        way["code"] = Members::array({kernel.code, kernel.heap});
        remark(Kind::guessed, fmt::format("{} and {} are joined, in that order", kernel.code, kernel.heap));
    } else if (!kernel.heap.empty()) {
        way["heap"] = kernel.heap;
    }
    members_["kernel"]["assembled"] = way;
    members_["kernel"]["cpu"] = kernel.z80n ? "z80n" : "z80";
    name_kernel_files(kernel.code, kernel.heap);
    remark(Kind::found,
           fmt::format("{} assembles to a kernel of {} words at ${:04X}", tree_->name_of(kernel.source),
                       kernel.image.headers.size(), kernel.image.layout.origin));
}

void DraftTarget::take_ready(const fs::path& code, const fs::path& heap) {
    members_["kernel"]["ready"]["code"] = path_to(code);
    if (!heap.empty()) members_["kernel"]["ready"]["heap"] = path_to(heap);
    name_kernel_files(path_to_utf8(code.filename()), path_to_utf8(heap.filename()));
    remark(Kind::guessed, fmt::format("no source saves {}, so it is taken as it is", tree_->name_of(code)));
}

void DraftTarget::copy_settings(const language::KernelImage& released, const language::KernelImage& kernel) {
    for (const language::Header& word : kernel.headers) {
        const std::optional<int> built = setting_of(kernel, &word);
        const std::optional<int> wanted = setting_of(released, released.find(word.name));
        if (!built || !wanted || built == wanted || kernel.find(word.name) != &word) continue;
        members_["kernel"]["set"][word.name] = *wanted;
        remark(Kind::guessed, fmt::format("{} is set to {}, as on that medium; the source has {}", word.name,
                                          *wanted, *built));
    }
}

void DraftTarget::be_dot_command_of(const DraftTarget& system) {
    is_dot_command_ = true;
    members_["extends"] = system.name();
    members_["format"] = "dot";
    members_["runs_with"] = system.name();
}

void DraftTarget::self_compile(const fs::path& source, const DraftTarget& system) {
    members_["extends"] = system.name();
    members_["build"] = "on_request";
    members_["kernel"]["self_compiled"] = {{"source", path_to(source)}, {"on", system.name()}, {"keys", " "}};
    remark(Kind::guessed,
           fmt::format("{} is the same kernel in Forth, which compiles itself on {}, with SPACE for any key. "
                       "It is not tried: run 'vft diff {} {}'",
                       tree_->name_of(source), system.name(), system.name(), name_));
}

}  // namespace vft::project
