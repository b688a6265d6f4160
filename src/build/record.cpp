#include "build/record.hpp"

#include <fmt/core.h>

#include <charconv>

#include "base/text.hpp"

namespace vft::build {
namespace {

constexpr std::string_view record_opening = "vft build record 1\n";
constexpr std::string_view record_closing = "end\n";

std::string format_fingerprint(const Fingerprint& print) {
    return fmt::format("{}\t{}\t{}\t{}", print.digest, print.stamp.size, print.stamp.written,
                       print.stamp.changed);
}

Fingerprint parse_fingerprint(const std::vector<std::string_view>& fields) {
    Fingerprint print{std::string(fields[1])};
    const auto read = [](std::string_view text, auto& number) {
        std::from_chars(text.data(), text.data() + text.size(), number);
    };
    read(fields[2], print.stamp.size);
    read(fields[3], print.stamp.written);
    read(fields[4], print.stamp.changed);
    return print;
}

bool stays_in_folder(std::string_view name) {
    return !name.starts_with('/') && !name.starts_with("../") && name.find("/../") == name.npos &&
           name.find_first_of(":\\") == name.npos;
}

bool read_record_line(const std::vector<std::string_view>& fields, const fs::path& root, StepRecord& step) {
    const auto is = [&](std::string_view kind, std::size_t count) {
        return fields[0] == kind && fields.size() == count;
    };
    const auto path = [&] { return (root / path_from_utf8(fields.back())).lexically_normal(); };
    if (is("output", 6) || is("medium", 6)) {
        step.outputs[std::string(fields[5])] = {parse_fingerprint(fields), fields[0] == "medium"};
        return stays_in_folder(fields[5]);
    }
    if (is("file", 6)) {
        step.inputs.files[path()] = parse_fingerprint(fields);
    } else if (is("folder", 4)) {
        step.inputs.listings[{path(), std::string(fields[2])}] = fields[1];
    } else if (is("setting", 3)) {
        step.settings[std::string(fields[2])] = fields[1];
    } else if (is("summary", 2)) {
        step.summary.emplace_back(fields[1]);
    } else {
        return false;
    }
    return true;
}

}  // namespace

std::string path_within(const fs::path& root, const fs::path& path) {
    const fs::path whole = fs::absolute(path).lexically_normal();
    const fs::path inside = whole.lexically_relative(fs::absolute(root).lexically_normal());
    return path_to_utf8(inside.empty() || *inside.begin() == ".." ? whole : inside);
}

std::string format_record(const TargetRecord& record, const fs::path& root) {
    std::string text(record_opening);
    for (const auto& [name, step] : record) {
        text += fmt::format("step\t{}\n", name);
        for (const auto& [setting, digest] : step.settings)
            text += fmt::format("setting\t{}\t{}\n", digest, setting);
        for (const auto& [file, print] : step.inputs.files) {
            text += fmt::format("file\t{}\t{}\n", format_fingerprint(print), path_within(root, file));
        }
        for (const auto& [listing, digest] : step.inputs.listings) {
            text +=
                fmt::format("folder\t{}\t{}\t{}\n", digest, listing.second, path_within(root, listing.first));
        }
        for (const auto& [output, made] : step.outputs) {
            text += fmt::format("{}\t{}\t{}\n", made.is_medium ? "medium" : "output",
                                format_fingerprint(made.fingerprint), output);
        }
        for (const std::string& line : step.summary) text += fmt::format("summary\t{}\n", line);
    }
    return text.append(record_closing);
}

TargetRecord parse_record(std::string_view text, const fs::path& root) {
    if (!text.starts_with(record_opening)) return {};
    text.remove_prefix(record_opening.size());
    if (!text.ends_with(record_closing)) return {};
    text.remove_suffix(record_closing.size());

    TargetRecord record;
    StepRecord* step = nullptr;
    for (const std::string_view line : split(text, '\n')) {
        const std::vector<std::string_view> fields = split(line, '\t');
        if (fields[0] == "step") {
            step = &record[std::string(fields.back())];
        } else if (!line.empty() && (step == nullptr || !read_record_line(fields, root, *step))) {
            return {};
        }
    }
    return record;
}

}  // namespace vft::build
