// The options that the commands which boot a Forth have in common.
#pragma once

#include <map>
#include <vector>

#include "cli/command.hpp"
#include "native/report.hpp"
#include "runner/run.hpp"

namespace vft::cli {

// --target and --image, then `more`.
std::vector<Parameter> with_image_parameters(std::vector<Parameter> more);
// Those, and the options of the machine and the session.
std::vector<Parameter> with_session_parameters(std::vector<Parameter> more);
Parameter frames_parameter();

struct ChosenImage {
    runner::Image image;
    std::vector<fs::path> tests;  // a project's own
    std::map<std::string, int> budgets;
    std::map<std::string, int> true_budgets;
    bool tests_write_to_scratch = false;
};

ChosenImage chosen_image(const Arguments& arguments);
// A path that exists, or else the name of a target.
runner::Image image_or_target(const std::string& name);
runner::SessionOptions session_options(const Arguments& arguments);
std::optional<std::uint64_t> frames_given(const Arguments& arguments);
// The files and the texts of -e, in the order given.
std::vector<runner::Input> inputs_given(const Arguments& arguments);

// --native, and the flags that go with it.
std::vector<Parameter> with_native_parameters(std::vector<Parameter> more);
class NativeOptions {
public:
    explicit NativeOptions(const Arguments& arguments);
    // Null without --native.
    native::Report* report() const { return report_.get(); }
    void apply_to(runner::SessionOptions& options) const;
    // For after the run, however it has ended.
    void conclude() const;

private:
    const Arguments& arguments_;
    std::shared_ptr<native::Report> report_;
};

}  // namespace vft::cli
