// A booted Forth, driven from outside: by keys and files going in, and by breakpoints looking on.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/text/source.hpp"
#include "machine/machine.hpp"
#include "runner/boot/image.hpp"
#include "runner/outcome.hpp"
#include "runner/session_options.hpp"

namespace vft::runner {

class CollectingConsole;
class LineRunner;
struct Inspector;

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

    // For the end of a source of this name: an Error if Forth is still compiling.
    void require_finished_definition(const std::string& source);

    // Lets the prompt itself read the keys that have been queued or scripted.
    Outcome use_queued_keys();

    // After Forth has left to BASIC: starts another kernel that lies in memory, without its autoexec, and
    // goes on with that one.
    void enter_kernel(const language::Layout& layout);

    // The exact cost of a word: from its xt to the xt after it. It takes its arguments from the stack.
    std::uint64_t time_word(std::string_view name);

    // The data stack, top last.
    std::vector<std::uint16_t> stack() const;
    // Bytes between PAD and the data stack, as the start-up banner counts them.
    int free_bytes() const;

    // False after an error in the autoexec, which the options have let pass.
    bool started_well() const { return started_well_; }
    // After an Error: brings Forth back to its prompt, if it can still run.
    bool recover();
    // Saves updated blocks, and whatever the machine still holds for the host. It is for after an Error too.
    void close();

    machine::Machine& machine();
    Inspector& inspector();

private:
    void check_start();
    // The line is ours, and nothing that it prints is shown.
    void enter_silently(std::string_view line);
    // Gives the line to type.
    Bytes offer(const SourceFile& source, int lines_before);
    Outcome type_in(const SourceFile& source);
    Outcome with_output(Outcome outcome);
    Console& console();

    Image image_;
    SessionOptions options_;
    std::unique_ptr<CollectingConsole> collector_;
    std::unique_ptr<LineRunner> lines_;
    bool started_well_ = true;
};

}  // namespace vft::runner
