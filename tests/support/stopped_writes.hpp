// Ways to stop a write. Each is the start of a command line, for vft and its arguments to follow.
#pragma once

#include "support/support.hpp"

namespace vft::test {

using Launcher = std::vector<std::string>;

// No file can grow beyond this many times 512 bytes.
inline Launcher with_full_disk(int sectors) {
    return {"sh", "-c", R"(trap '' XFSZ; ulimit -f "$0"; exec "$@")", std::to_string(sectors)};
}

// The system kills the program at the write that passes that size.
inline Launcher with_kill_in_write(int sectors) {
    return {"sh", "-c", R"(ulimit -c 0; ulimit -f "$0"; exec "$@")", std::to_string(sectors)};
}

class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(fs::path folder) : folder_(std::move(folder)) {
        fs::permissions(folder_, fs::perms::owner_read | fs::perms::owner_exec);
        // Root may write anywhere, until it gives up the right.
        for (const Launcher& way :
             {Launcher{}, Launcher{"setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"}}) {
            Launcher probe = way;
            probe.insert(probe.end(), {"sh", "-c", "test -w . || echo refused"});
            if (!launcher && run_program(probe, folder_).out == "refused\n") launcher = way;
        }
        if (!launcher) MESSAGE("a read-only folder is not tried: this user may write to any");
    }
    ~ReadOnlyFolder() { fs::permissions(folder_, fs::perms::owner_all); }

    std::optional<Launcher> launcher;  // one that has been seen to lack the right

private:
    fs::path folder_;
};

}  // namespace vft::test
