#include "report/profile/profile.hpp"

#include <fmt/core.h>

#include "cli/forth_options.hpp"
#include "runner/console/console.hpp"

namespace vft::cli {
namespace {

constexpr std::uint64_t usual_profile_rows = 25;

void write_profile(const Arguments& arguments, const report::Profile& profile, std::size_t rows) {
    if (const auto path = arguments.value("--flame"))
        write_file(path_from_utf8(*path), report::profile_as_flame_graph(profile));
    if (const auto path = arguments.value("--callgrind"))
        write_file(path_from_utf8(*path), report::profile_as_callgrind(profile));
    fmt::print("{}", arguments.has("--json") ? report::profile_as_json(profile)
                                             : report::profile_as_text(profile, rows));
}

ExitStatus run_profile(const Arguments& arguments) {
    const std::vector<runner::Input> inputs = inputs_given(arguments);
    if (inputs.empty())
        throw Error(ExitStatus::usage, "give a file or -e TEXT to profile; see 'vft profile --help'");
    const std::size_t rows = arguments.number("--top").value_or(usual_profile_rows);
    const std::optional<std::uint64_t> frames = frames_given(arguments);
    const runner::Image image = chosen_image(arguments).image;
    report::ProfileRequest request = report::plan_profile(inputs, image, arguments.has("--all"));
    request.frames = frames;
    request.sync = arguments.value("--sync").value_or("");

    runner::StreamConsole console(nullptr, arguments.has("--json") ? stderr : stdout);
    runner::SessionOptions options = session_options(arguments);
    options.max_tstates = arguments.number("--max-tstates").value_or(runner::default_max_tstates_for(frames));
    options.console = &console;
    const NativeOptions native(arguments);
    native.apply_to(options);
    const report::Profile profile = report::take_profile(image, options, request);
    console.start_line();
    native.conclude();
    if (!profile.failure || profile.total() > 0) write_profile(arguments, profile, rows);
    if (profile.failure) throw *profile.failure;
    return ExitStatus::success;
}

const Registration profile_command{{
    "profile",
    "Show where a program's T-states go, by Forth word",
    with_session_parameters({
        {"FILE", "", "Forth source. Files before the first -e are only loaded; without -e they are profiled",
         Arity::any_number},
        {"-e,--evaluate", "TEXT", "Run and profile this text", Arity::any_number},
        frames_parameter(),
        {"--sync", "WORD", "The word in which the program waits for each frame, if it does not HALT"},
        output_file("--flame", "Write a flame graph as SVG"),
        output_file("--callgrind", "Write the profile for KCachegrind and other viewers"),
        {"--json", "", "Print JSON, and send the program's output to standard error"},
        {"--top", "N", "Rows in each table; by default 25"},
        {"--all", "", "Also profile the loading of every file, and the text interpreter itself"},
    }),
    {"vft profile sieve.f -e BENCH", "vft profile game.f -e PLAY --frames 200 --waits --flame game.svg"},
    run_profile,
}};

}  // namespace
}  // namespace vft::cli
