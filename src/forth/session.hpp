// A booted Forth, driven from outside: by keys and files going in, and by breakpoints looking on.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/source.hpp"
#include "forth/image.hpp"
#include "machine/machine.hpp"

namespace vft::forth {

class CollectingConsole;
class Console;
class Driver;
struct Probe;

// About six minutes of a Next at full speed.
inline constexpr std::uint64_t default_max_tstates = 10'000'000'000;

struct SessionOptions {
    std::vector<fs::path> folders;     // laid over the image; with none, new files stay in memory
    fs::path blocks;                   // takes the block writes; if empty a scratch copy does
    fs::path rom;                      // in place of OpenSE BASIC
    std::string dialect;               // "es" or "acornsoft", loaded after the start
    std::vector<std::string> uart;     // the program at the other end of the UART, and its arguments
    std::vector<std::string> streams;  // such as "13=o>out.txt", for BASIC's OPEN #
    std::vector<std::string> faults;   // such as "protected=2", for the 48K's drives
    machine::InputScript keys;         // played once Forth has started
    std::uint64_t max_tstates = default_max_tstates;  // for all sources together
    bool pedantic = false;                            // see machine::Options
    bool verbatim = false;                            // included files reach Forth byte for byte
    bool show_start = false;                          // the start-up's output and questions go to the console
    Console* console = nullptr;  // if null, output is collected in each Outcome and there are no keys
    // The firmware may work twice as many steps as max_tstates, but always this many.
    std::uint64_t least_firmware_work = 2 * default_max_tstates;
};

enum class Ending {
    finished,
    quit,  // by QUIT, COLD or WARM, before the end of the source
    left,  // by BYE or BASIC: the session is over
};

struct Outcome {
    Ending ending = Ending::finished;
    std::uint64_t tstates = 0;  // from the start of interpreting to its end
    std::string output;         // empty if the session has a console
};

// Whatever goes wrong is thrown as an Error. After one that Forth itself raised, the session goes on.
class Session {
public:
    // Boots to the prompt, and answers N to any question on the way.
    explicit Session(const Image& image, SessionOptions options = {});
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    Outcome include(const SourceFile& source);
    // `name` stands for the text in errors.
    Outcome evaluate(std::string_view text, std::string name = "-e");
    // Loads a library word or package, as NEEDS does.
    void need(std::string_view name);
    // As SessionOptions::dialect does.
    void use_dialect(const std::string& dialect);
    // Types a line at the prompt, where a definition may run over several, and lets Forth say ok.
    // `name` and `number` place it in errors.
    Outcome converse(std::string name, int number, std::string_view line);

    // Lets the prompt itself read the keys that have been queued or scripted.
    Outcome use_queued_keys();

    // The exact cost of a word: from its xt to the xt after it. It takes its arguments from the stack.
    std::uint64_t time_word(std::string_view name);

    // The data stack, top last.
    std::vector<std::uint16_t> stack() const;
    // Bytes between PAD and the data stack, as the start-up banner counts them.
    int free_bytes() const;

    // After an Error: brings Forth back to its prompt, if it can still run.
    bool recover();
    // Saves updated blocks, and whatever the machine still holds for the host. It is for after an Error too.
    void close();

    machine::Machine& machine();
    Probe& probe();

private:
    // The line is ours, and nothing that it prints is shown.
    void enter_silently(std::string_view line);
    // Gives the line to type.
    Bytes offer(const SourceFile& source, int lines_before);
    Outcome with_output(Outcome outcome);
    void require_finished_definition(const SourceFile& source);
    Console& console();

    Image image_;
    SessionOptions options_;
    std::unique_ptr<CollectingConsole> collector_;
    std::unique_ptr<Driver> driver_;
};

}  // namespace vft::forth
