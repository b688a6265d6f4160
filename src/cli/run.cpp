#include "cli/forth_options.hpp"
#include "runner/run_then.hpp"
#include "window/play.hpp"

namespace vft::cli {
namespace {

ExitStatus run_or_play(const Arguments& arguments, runner::RunRequest request) {
    if (arguments.has("--window")) return window::play(std::move(request), arguments.has("--watch"));
    if (arguments.has("--watch")) throw Error(ExitStatus::usage, "--watch needs --window");
    return runner::run(std::move(request));
}

ExitStatus run_run(const Arguments& arguments) {
    runner::RunRequest request{.image = [&arguments] { return chosen_image(arguments).image; },
                               .options = session_options(arguments),
                               .inputs = inputs_given(arguments),
                               .max_tstates = arguments.number("--max-tstates"),
                               .frames = frames_given(arguments),
                               .org = arguments.number("--org", 0xFFFF),
                               .arguments = arguments.value("--args").value_or(""),
                               .target = arguments.value("--target").value_or(""),
                               .report_tstates = arguments.has("--tstates"),
                               .recording = {path_from_utf8(arguments.value("--screenshot").value_or("")),
                                             path_from_utf8(arguments.value("--wav").value_or("")),
                                             path_from_utf8(arguments.value("--record").value_or(""))}};
    request.options.show_start = arguments.has("--show-start");
    const NativeOptions native(arguments);
    native.apply_to(request.options);
    ExitStatus status = ExitStatus::success;
    runner::run_then([&] { status = run_or_play(arguments, std::move(request)); },
                     [&] { native.conclude(); });
    return status;
}

const Registration run_command{{
    "run",
    "Boot, then run the files and texts in order; with neither, give the ok prompt",
    with_session_parameters({
        {"FILE", "",
         "Forth source (.f, .fs, .fr, .fth, .4th), or one .nex, .sna, .tap, dot command or raw code",
         Arity::any_number},
        {"-e,--evaluate", "TEXT", "Run this text", Arity::any_number},
        {"--tstates", "", "Report the T-states of the files and texts on standard error"},
        frames_parameter(),
        output_file("--screenshot", "Save the screen as a PNG at the end"),
        output_file("--wav", "Save the sound as 16-bit stereo PCM"),
        output_file("--record", "Save the pictures as a GIF"),
        {"--window", "", "Play in a window, with true timing, sound, keys, joysticks and the mouse"},
        {"--watch", "", "With --window: start again after each save"},
        {"--org", "ADDR", "The file is raw code: load it at this address and call it"},
        {"--args", "TEXT", "The arguments of a dot command"},
        {"--show-start", "", "Show the banner and autoexec, and leave their questions to the keyboard"},
    }),
    {"vft run", "vft run -e '6 7 * .'", "vft run game.f -e PLAY --keys '{wait 50}q' --screenshot game.png",
     "vft run --window --watch game.f -e PLAY", "vft run tune.nex --frames 500 --wav tune.wav",
     "vft run --image vForth_18_NextZXOS.zip sieve.f -e 'BENCH .' --tstates"},
    run_run,
}};

}  // namespace
}  // namespace vft::cli
