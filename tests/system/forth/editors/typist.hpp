// Someone at the keyboard of a booted Forth, in an empty folder.
#pragma once

#include "system/forth/kernel/booted.hpp"

namespace vft::test {

// BREAK is a key of the matrix, not a typed one, so it has to wait until the editor is idle.
inline const std::string break_stroke = "{wait 40}{break}{wait 8}";

class Typist {
public:
    Typist(std::string_view target, std::string_view package, std::vector<std::string> uart = {},
           runner::Console* console = nullptr)
        : session_(built_image(target), options(std::move(uart), console)) {
        session_.need(package);
    }

    std::string run(std::string_view text, std::string_view keys = "") {
        session_.machine().input().play(machine::parse_input_script(keys));
        return session_.evaluate(text).output;
    }
    std::string failure(std::string_view text, std::string_view keys = "") {
        return error_of([&] { run(text, keys); });
    }
    // The display once the keys are used up. The program is then stopped.
    std::vector<std::string> display(std::string_view text, std::string_view keys) {
        REQUIRE(contains(failure(text, keys), "waits for a key"));
        std::vector<std::string> rows = session_.machine().firmware().screen_text();
        REQUIRE(session_.recover());
        return rows;
    }

    fs::path path(std::string_view name) const { return folder_.path() / name; }
    runner::Session& session() { return session_; }

private:
    runner::SessionOptions options(std::vector<std::string> uart, runner::Console* console) const {
        runner::SessionOptions options;
        options.folders = {folder_.path()};
        options.uart = std::move(uart);
        options.console = console;
        options.pedantic = true;
        return options;
    }

    ScratchFolder folder_;
    runner::Session session_;
};

}  // namespace vft::test
