#include "project/manifest/kernel_section.hpp"

#include <fmt/core.h>
#include <utility>

#include "base/text/text.hpp"

namespace vft::project {
namespace {

class KernelSection {
public:
    KernelSection(const fs::path& folder, const TargetReader& read_target, KernelSettings& kernel)
        : folder_(folder), read_target_(read_target), kernel_(kernel) {}

    void read(const Json& section) {
        const auto way = [this](void (KernelSection::*read_way)(const Json&)) {
            return [this, read_way](const Json& value) {
                if (std::exchange(has_way_, true))
                    reject(value, R"(give only one of "source", "assembled", "ready" and "self_compiled")");
                (this->*read_way)(value);
            };
        };
        read_fields(section,
                    {
                        {"source", way(&KernelSection::read_metacompiled)},
                        {"assembled", way(&KernelSection::read_assembled)},
                        {"ready", way(&KernelSection::read_ready)},
                        {"self_compiled", way(&KernelSection::read_self_compiled)},
                        {"include", [&](const Json& list) { read_include_folders(list); }},
                        {"cpu",
                         [&](const Json& value) {
                             kernel_.z80n = choice_of(value, {"z80", "z80n"}) == 1;
                         }},
                        {"headers",
                         [&](const Json& value) {
                             kernel_.heap_headers = choice_of(value, {"inline", "heap"}) == 1;
                         }},
                        {"threading",
                         [&](const Json& value) {
                             kernel_.indirect = choice_of(value, {"direct", "indirect"}) == 1;
                         }},
                        {"memory", [&](const Json& value) { read_memory(value); }},
                        {"words", [&](const Json& list) { read_words(list); }},
                        {"set", [&](const Json& value) { read_cells(value); }},
                        {"file", [&](const Json& value) { kernel_.file = file_name_of(value); }},
                        {"heap_file", [&](const Json& value) { kernel_.heap_file = file_name_of(value); }},
                    });
    }

private:
    void read_metacompiled(const Json& source) {
        file_into(kernel_.source, folder_)(source);
        kernel_.way = Metacompiled();
    }

    void require_source(const Json& object) const {
        if (kernel_.source.empty()) reject(object, R"(this needs a "source")");
    }

    void read_assembled(const Json& object) {
        Assembled way{.span = object.span};
        kernel_.source.clear();
        read_fields(object, {
                                {"source", file_into(kernel_.source, folder_)},
                                {"code",
                                 [&](const Json& list) {
                                     for (const Json& name : items_of(list))
                                         way.code.push_back(text_of(name));
                                 }},
                                {"heap", [&](const Json& name) { way.heap = text_of(name); }},
                                {"defines",
                                 [&](const Json& names) {
                                     for (const Json& name : members_of(names))
                                         way.defines[name.key] = text_of(name);
                                 }},
                            });
        require_source(object);
        kernel_.way = std::move(way);
    }

    void read_ready(const Json& object) {
        ReadyMade way;
        read_fields(object, {{"code", paths_into(way.code, folder_, PathKind::file)},
                             {"heap", file_into(way.heap, folder_)}});
        if (way.code.empty()) reject(object, R"(this needs a "code": the kernel's file)");
        kernel_.source = way.code.front();
        kernel_.way = std::move(way);
    }

    void read_self_compiled(const Json& object) {
        SelfCompiled way;
        kernel_.source.clear();
        read_fields(object, {
                                {"source", file_into(kernel_.source, folder_)},
                                {"on", [&](const Json& value) { way.host = read_target_(value); }},
                                {"on_image",
                                 [&](const Json& value) {
                                     way.host_image = path_of(value, folder_, PathKind::file_or_folder);
                                 }},
                                {"keys", [&](const Json& value) { way.keys = prose_of(value); }},
                                {"passes",
                                 [&](const Json& value) {
                                     way.passes = static_cast<int>(number_of(value, max_passes));
                                     if (way.passes == 0) reject(value, "a kernel takes at least one pass");
                                 }},
                            });
        require_source(object);
        if ((way.host == nullptr) == way.host_image.empty())
            reject(object, R"(this needs either "on", the target that the source runs on, or "on_image")");
        kernel_.way = std::move(way);
    }

    void read_include_folders(const Json& list) {
        std::vector<fs::path> own;
        paths_into(own, folder_, PathKind::folder)(list);
        kernel_.include.insert(kernel_.include.begin(), own.begin(), own.end());
    }

    void read_words(const Json& list) {
        if (!kernel_.is_metacompiled()) reject(list, "only a metacompiled kernel can take more words");
        paths_into(kernel_.words, folder_, PathKind::file)(list);
    }

    void read_cells(const Json& object) {
        for (const Json& member : members_of(object))
            kernel_.set[to_upper(member.key)] = {static_cast<int>(number_of(member, 0xFFFF)),
                                                 member.key_span};
    }

    // Any name is a symbol for the kernel's source, but one that is nearly a known name is a slip.
    void read_memory(const Json& object) {
        std::map<std::string, int>& memory = kernel_.memory;
        std::vector<std::string> inherited;
        for (const auto& entry : memory) inherited.push_back(entry.first);
        for (const Json& member : members_of(object)) {
            const std::optional<std::string> near =
                memory.contains(member.key) ? std::nullopt : closest_match(member.key, inherited);
            if (near && near->size() <= member.key.size() + 1 && member.key.size() <= near->size() + 1) {
                throw Error(
                    ExitStatus::fault, member.key_span.location(),
                    fmt::format("the memory map has no \"{}\"; did you mean '{}'?", member.key, *near));
            }
            memory[member.key] = static_cast<int>(number_of(member, 0x10000));
            if (memory.size() > max_memory_symbols)
                reject(member, fmt::format("a memory map has at most {} symbols", max_memory_symbols));
        }
    }

    const fs::path& folder_;
    const TargetReader& read_target_;
    KernelSettings& kernel_;
    bool has_way_ = false;
};

}  // namespace

void read_kernel_section(const Json& section, const fs::path& folder, const TargetReader& read_target,
                         KernelSettings& kernel) {
    KernelSection(folder, read_target, kernel).read(section);
}

}  // namespace vft::project
