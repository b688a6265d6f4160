// What the last build of a target read and wrote, kept in the project's .vft folder.
#pragma once

#include "project/incremental/staleness.hpp"

namespace vft::project {

struct RecordedOutput {
    Fingerprint fingerprint;
    bool is_medium = false;
};

struct StepRecord {
    std::map<std::string, std::string> settings;  // each manifest's digest, and each option's value
    Inputs inputs;
    std::map<std::string, RecordedOutput> outputs;
    std::vector<std::string> summary;
};

using TargetRecord = std::map<std::string, StepRecord>;  // by step

// Paths inside `root` are kept relative to it, so that a project can be moved.
std::string format_record(const TargetRecord& record, const fs::path& root);
// A record that is damaged counts as an empty one.
TargetRecord parse_record(std::string_view text, const fs::path& root);

std::string path_within(const fs::path& root, const fs::path& path);

}  // namespace vft::project
