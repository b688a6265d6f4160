#include "cli/forth_options.hpp"

#include "native/installer.hpp"
#include "project/incremental/ready_image.hpp"

namespace vft::cli {
namespace {

ChosenImage built_image(const std::optional<std::string>& target) {
    const project::ReadyImage ready = project::ready_image(target);
    for (const Diagnostic& notice : ready.notices) {
        if (notice.severity != Severity::note) tell(notice);
    }
    const project::Budgets& budgets = ready.manifest.budgets;
    return {ready.open(), ready.tests, project::limits_of(budgets.tstates),
            project::limits_of(budgets.true_tstates), ready.manifest.tests_write_to_scratch};
}

}  // namespace

std::vector<Parameter> with_image_parameters(std::vector<Parameter> more) {
    more.insert(more.begin(),
                {
                    {"-t,--target", "TARGET",
                     "The target to boot: next (the default), dot, microdrive, disciple or next15"},
                    {"--image", "PATH",
                     "A folder or zip with an image of ours, or the official release for the Next"},
                });
    return more;
}

std::vector<Parameter> with_native_parameters(std::vector<Parameter> more) {
    more.insert(more.end(), {
                                {"--native", "", "Compile the words that run to machine code"},
                                {"--explain", "", "With --native: say which words stay threaded, and why"},
                                output_file("--assembly", "With --native: save the code as assembly source",
                                            project::OutputKind::native_code),
                            });
    return more;
}

std::vector<Parameter> with_session_parameters(std::vector<Parameter> more) {
    more.insert(
        more.end(),
        {
            {"--dialect", "NAME", "Load a dialect first: standard, es or acornsoft"},
            {"--keys", "TEXT",
             "Keys to type, with named keys, mouse and waits in braces: y{ENTER}{wait 5}{click left}"},
            {"--max-tstates", "N", "Give up after this many T-states; by default ten thousand million"},
            {"--waits", "", "Count contention and wait states, as a real machine has them"},
            {"--blocks", "PATH", "Keep block writes in this block store, and not in a scratch copy"},
            {"--rom", "FILE", "A 16K ROM for the calculator and the font, in place of OpenSE BASIC"},
            {"--uart", "COMMAND", "Connect the UART to this program's standard input and output"},
            {"--fault", "KIND=N",
             "On the 48K: absent=DRIVE, protected=DRIVE, full=1, bad=BLOCK or missing=BLOCK",
             Arity::any_number},
            {"--open", "N=CHANNEL", "Open a stream as BASIC would, such as 13=o>out.txt", Arity::any_number},
            {"--pedantic", "", "Treat as a crash what a real machine lets pass only by luck"},
            {"--verbatim", "", "Do not turn source text into the Spectrum's characters"},
        });
    return with_image_parameters(with_native_parameters(std::move(more)));
}

Parameter frames_parameter() { return {"--frames", "N", "End well once the program has run for N frames"}; }

std::optional<std::uint64_t> frames_given(const Arguments& arguments) {
    const std::optional<std::uint64_t> frames = arguments.number("--frames", UINT32_MAX);
    if (frames == 0) throw Error(ExitStatus::usage, "--frames must be 1 or more");
    return frames;
}

ChosenImage chosen_image(const Arguments& arguments) {
    const std::optional<std::string> path = arguments.value("--image");
    if (!path) return built_image(arguments.value("--target"));
    return {runner::open_image(path_from_utf8(*path), arguments.value("--target"))};
}

runner::Image image_or_target(const std::string& name) {
    const fs::path path = path_from_utf8(name);
    const bool is_path = fs::exists(path) || path.has_parent_path() || path.has_extension();
    return is_path ? runner::open_image(path) : built_image(name).image;
}

runner::SessionOptions session_options(const Arguments& arguments) {
    runner::SessionOptions options;
    options.blocks = path_from_utf8(arguments.value("--blocks").value_or(""));
    options.rom = path_from_utf8(arguments.value("--rom").value_or(""));
    options.dialect = arguments.value("--dialect").value_or("");
    options.uart = runner::split_command(arguments.value("--uart").value_or(""));
    options.faults = arguments.values("--fault");
    options.streams = arguments.values("--open");
    options.max_tstates = arguments.number("--max-tstates").value_or(runner::default_max_tstates);
    options.keys = machine::parse_input_script(arguments.value("--keys").value_or(""));
    options.pedantic = arguments.has("--pedantic");
    options.waits = arguments.has("--waits");
    options.verbatim = arguments.has("--verbatim");
    return options;
}

NativeOptions::NativeOptions(const Arguments& arguments) : arguments_(arguments) {
    if (arguments.has("--native")) {
        report_ = std::make_shared<native::Report>();
    } else if (arguments.has("--explain") || arguments.has("--assembly")) {
        throw Error(ExitStatus::usage, "--explain and --assembly tell of native code, and need --native");
    }
}

void NativeOptions::apply_to(runner::SessionOptions& options) const {
    if (report_ == nullptr) return;
    native::compile_while_running(options, {project::native_runtime_folder(), arguments_.has("--evaluate")},
                                  report_);
}

void NativeOptions::conclude() const {
    if (report_ == nullptr) return;
    for (const Diagnostic& note : report_->notes(arguments_.has("--explain"))) tell(note);
    if (const auto path = arguments_.value("--assembly"))
        write_file(path_from_utf8(*path), report_->assembly());
}

std::vector<runner::Input> inputs_given(const Arguments& arguments) {
    std::vector<runner::Input> inputs;
    for (const Arguments::Item& item : arguments.in_order()) {
        if (item.name == "FILE" || item.name == "--evaluate")
            inputs.push_back({item.name == "FILE", item.value});
    }
    return inputs;
}

}  // namespace vft::cli
