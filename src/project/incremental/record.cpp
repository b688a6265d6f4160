#include "project/incremental/record.hpp"

#include <fmt/core.h>

#include <charconv>

#include "base/text/text.hpp"

namespace vft::project {
namespace {

constexpr std::string_view record_opening = "vft build record 1\n";
constexpr std::string_view record_closing = "end\n";

std::string format_fingerprint(const Fingerprint& print) {
    return fmt::format("{}\t{}:{}\t{}\t{}", print.digest, print.stamp.size, print.stamp.identity,
                       print.stamp.written, print.stamp.changed);
}

Fingerprint parse_fingerprint(const std::vector<std::string_view>& fields) {
    Fingerprint print{std::string(fields[1])};
    const auto read = [](std::string_view text, auto& number) {
        std::from_chars(text.data(), text.data() + text.size(), number);
    };
    read(fields[2], print.stamp.size);
    read(fields[2].substr(fields[2].find(':') + 1), print.stamp.identity);
    read(fields[3], print.stamp.written);
    read(fields[4], print.stamp.changed);
    return print;
}

bool stays_in_folder(std::string_view name) {
    return !name.starts_with('/') && !name.starts_with("../") && name.find("/../") == name.npos &&
           name.find_first_of(":\\") == name.npos;
}

class RecordReader {
public:
    explicit RecordReader(const fs::path& root) : root_(path_to_utf8((root / "").lexically_normal())) {
        if (root_ == ".") root_.clear();
    }

    bool read_line(const std::vector<std::string_view>& fields) {
        const auto is = [&](std::string_view kind, std::size_t count) {
            return fields[0] == kind && fields.size() == count;
        };
        if (is("step", 2)) step_ = &record[std::string(fields[1])];
        if (step_ == nullptr) return false;
        if (is("output", 6) || is("medium", 6)) {
            step_->outputs.emplace_hint(step_->outputs.end(), fields[5],
                                        RecordedOutput{parse_fingerprint(fields), fields[0] == "medium"});
            return stays_in_folder(fields[5]);
        }
        if (is("file", 6)) {
            step_->inputs.files[whole_path(fields[5])] = parse_fingerprint(fields);
        } else if (is("listing", 4)) {
            listing_ = &(step_->inputs.listings[{whole_path(fields[3]), std::string(fields[2])}] = {
                             std::string(fields[1])});
        } else if (is("folder", 6) && listing_ != nullptr) {
            listing_->folders[whole_path(fields[5])] = parse_fingerprint(fields).stamp;
        } else if (is("setting", 3)) {
            step_->settings[std::string(fields[2])] = fields[1];
        } else if (is("summary", 2)) {
            step_->summary.emplace_back(fields[1]);
        } else if (!is("step", 2)) {
            // The step runs again, but its outputs are still known to be ours.
            step_->settings["the record of another version"];
        }
        return true;
    }

    TargetRecord record;

private:
    std::string whole_path(std::string_view recorded) const {
        const bool is_absolute = recorded.starts_with('/') || recorded.find(":/") == 1;
        return (is_absolute ? "" : root_) + std::string(recorded);
    }

    std::string root_;  // empty, or with a closing slash
    StepRecord* step_ = nullptr;
    Listing* listing_ = nullptr;
};

}  // namespace

std::string path_within(const fs::path& root, const fs::path& path) {
    const fs::path whole = fs::absolute(path).lexically_normal();
    const fs::path inside = whole.lexically_relative(fs::absolute(root).lexically_normal());
    return path_to_utf8(inside.empty() || *inside.begin() == ".." ? whole : inside);
}

std::string format_record(const TargetRecord& record, const fs::path& root) {
    const auto within = [&](const std::string& path) { return path_within(root, path_from_utf8(path)); };
    std::string text(record_opening);
    for (const auto& [name, step] : record) {
        text += fmt::format("step\t{}\n", name);
        for (const auto& [setting, digest] : step.settings)
            text += fmt::format("setting\t{}\t{}\n", digest, setting);
        for (const auto& [file, print] : step.inputs.files) {
            text += fmt::format("file\t{}\t{}\n", format_fingerprint(print), within(file));
        }
        for (const auto& [key, listing] : step.inputs.listings) {
            text += fmt::format("listing\t{}\t{}\t{}\n", listing.digest, key.second, within(key.first));
            for (const auto& [folder, stamp] : listing.folders) {
                text += fmt::format("folder\t{}\t{}\n", format_fingerprint({"", stamp}), within(folder));
            }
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

    RecordReader reader(root);
    for (const std::string_view line : split(text, '\n')) {
        if (!line.empty() && !reader.read_line(split(line, '\t'))) return {};
    }
    return std::move(reader.record);
}

}  // namespace vft::project
