// Where a program's T-states go, by Forth word. The program runs unchanged.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "runner/inputs.hpp"
#include "runner/session.hpp"

namespace vft::report {

struct ProfiledWord {
    std::string name;
    Location where;  // its file is empty for a word of the kernel
    std::uint64_t calls = 0;
    std::uint64_t own = 0;
    std::uint64_t total = 0;  // with all that it calls; a recursive call is counted once
};

// A word as it was reached by one chain of calls.
struct CallNode {
    std::size_t word = 0;
    std::size_t parent = 0;
    std::vector<std::size_t> children;
    std::uint64_t calls = 0;
    std::uint64_t own = 0;
    std::uint64_t total = 0;
};

// The work that a program does from one wait for the frame to the next, in T-states.
struct FrameFigures {
    std::uint64_t count = 0;
    std::uint64_t worst = 0;
    std::uint64_t mean = 0;
    std::uint64_t missed = 0;     // the machine's frames that passed while work ran over
    std::uint64_t available = 0;  // in the machine's frame, at the speed of the worst
    int speed = 0;
    bool has_waited = false;                // if not, the whole run is one frame
    std::vector<ProfiledWord> worst_words;  // the most own T-states first
};

struct Profile {
    std::string title;
    std::vector<ProfiledWord> words;
    std::vector<CallNode> nodes{1};  // the first is the root and no word; a child comes after its parent
    std::uint64_t interpreter = 0;   // T-states of reading the text, which are left out of the rest
    std::uint64_t firmware_calls = 0;
    std::optional<int> true_speed;  // the machine's at the end, if waits were counted
    std::optional<FrameFigures> frames;
    std::optional<Error> failure;  // what cut the program short; the figures are those up to then

    std::uint64_t total() const { return nodes.front().total; }
    // Works out every total, and each word's figures, from the nodes' own.
    void add_up();
    // Those that ran, the most own T-states first.
    std::vector<const ProfiledWord*> ranking() const;
};

struct ProfileRequest {
    std::string title;
    std::vector<SourceFile> load;     // run first, and not profiled
    std::vector<SourceFile> measure;  // what these make the interpreter run is profiled
    bool with_interpreter = false;    // and so is the interpreter itself
    std::vector<fs::path> folders;    // what the program may see
    std::size_t most_chains = 4'000'000;
    std::string sync;                     // time in this word is waiting for a frame, as that in a HALT is
    std::optional<std::uint64_t> frames;  // the run ends after so many
};

// Files before the first text are only loaded, unless `everything` is wanted.
ProfileRequest plan_profile(const std::vector<runner::Input>& inputs, const runner::Image& image,
                            bool everything);
Profile take_profile(runner::Session& session, const ProfileRequest& request);
// The same in a session of its own, which is closed afterwards.
Profile take_profile(const runner::Image& image, runner::SessionOptions options,
                     const ProfileRequest& request);

std::string profile_as_text(const Profile& profile, std::size_t rows);
std::string profile_as_json(const Profile& profile);
std::string profile_as_flame_graph(const Profile& profile);
std::string profile_as_callgrind(const Profile& profile);

}  // namespace vft::report
