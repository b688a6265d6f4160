// A user at work in an empty folder.
#pragma once

#include "system/forth/kernel/booted.hpp"

namespace vft::test {

inline const std::vector<std::string> booted_targets{"next", "dot", "microdrive", "disciple"};
inline const std::vector<std::string> every_target{"next", "dot", "microdrive", "disciple", "next15"};

inline fs::path built_folder(std::string_view target) { return project_root() / "images" / target; }

class User {
public:
    explicit User(std::string target = "next") : target_(std::move(target)) {}

    fs::path folder() const { return scratch_.path() / "my földer"; }
    void save(std::string_view name, std::string_view content) const {
        write_file(folder() / path_from_utf8(name), content);
    }

    std::string read(std::string_view name) const { return read_text(folder() / path_from_utf8(name)); }

    // Under a launcher, such as a shell that sets a limit.
    Outcome vft_under(std::vector<std::string> launcher, const std::string& command,
                      const std::vector<std::string>& words, std::string_view input = "") const {
        fs::create_directories(folder());
        launcher.insert(launcher.end(),
                        {vft_program().string(), command, "--image", path_to_utf8(built_folder(target_))});
        launcher.insert(launcher.end(), words.begin(), words.end());
        return run_program(launcher, folder(), input);
    }
    Outcome vft(const std::string& command, const std::vector<std::string>& words,
                std::string_view input = "") const {
        return vft_under({}, command, words, input);
    }
    Outcome run(const std::vector<std::string>& words, std::string_view input = "") const {
        return vft("run", words, input);
    }

private:
    std::string target_;
    ScratchFolder scratch_;
};

}  // namespace vft::test
