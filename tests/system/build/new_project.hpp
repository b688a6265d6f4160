// A project as `vft init` makes it, in a folder with an awkward name.
#pragma once

#include "support/support.hpp"

namespace vft::test {

class NewProject {
public:
    explicit NewProject(const std::string& base = "next")
        : root_(scratch_.path() / path_from_utf8("mes jeux é/game")) {
        REQUIRE(run_vft({"init", root_.string(), "-t", base}).status == 0);
    }

    fs::path path(const std::string& name) const { return root_ / name; }
    Outcome vft(std::vector<std::string> arguments) const { return run_vft(std::move(arguments), root_); }

    Outcome succeeds(std::vector<std::string> arguments) const {
        Outcome outcome = vft(std::move(arguments));
        REQUIRE_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
        return outcome;
    }

    void verify_fails_with(std::string_view message) const {
        const Outcome outcome = vft({"verify", "--junit", "results.xml"});
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(contains(outcome.err, message), outcome.err);
        CHECK(contains(read_text(path("results.xml")), "<failure"));
    }

    void add_to_manifest(const std::string& members) const {
        write_file(path("manifest.json"), "{" + members + "," + read_text(path("manifest.json")).substr(1));
    }

private:
    ScratchFolder scratch_;
    fs::path root_;
};

}  // namespace vft::test
