// How another part adds directives to the assembler, and shares its symbols, memory and passes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/bytes.hpp"
#include "base/diagnostic.hpp"
#include "base/text/source.hpp"

namespace vft::assembler {

// The assembler, as an extension sees it during a pass. Symbol names are full names: no module or
// macro scope applies, and any characters may be in them.
class Host {
public:
    virtual int pass() const = 0;  // from 1

    virtual std::uint16_t address() const = 0;
    virtual void set_address(std::uint16_t address) = 0;  // as org does

    // The 64K as it is mapped now. Every pass starts from the device's initial memory.
    virtual std::uint8_t read(std::uint16_t address) const = 0;
    virtual void write(std::uint16_t address, std::uint8_t value) = 0;

    // The value from this pass or, looking forward, from the one before; nothing if it has none.
    // If the answer proves wrong by the end of the pass, there is another pass.
    virtual std::optional<std::int32_t> symbol(std::string_view name) = 0;
    // A second definition in one pass is an error, reported at `where`.
    virtual void define_label(std::string_view name, std::int32_t value, Span where) = 0;
    virtual void define_constant(std::string_view name, std::int32_t value, Span where) = 0;
    virtual std::vector<std::string> symbol_names() const = 0;

    // Searches as include does, starting beside the file of `from`. The file is read once, is
    // listed as a dependency and lasts as long as the run. Null, after a report, if it is missing.
    virtual const SourceFile* load(std::string_view name, Span from) = 0;

    // Only the last pass's diagnostics reach the user, so report an unknown name in every pass.
    virtual void report(Diagnostic diagnostic) = 0;
    // For state of the extension's own that has not settled. `what` names it if it never does.
    virtual void request_pass(std::string_view what) = 0;

protected:
    ~Host() = default;
};

struct DirectiveCall {
    std::string_view name;  // in lower case
    // The rest of the line less its outer blanks: comments, quotes and colons mean nothing in it.
    // Defines are not replaced, but a macro's parameters are.
    std::string_view text;
    Span where;  // of that text, as it is in the file
};

class Extension {
public:
    virtual ~Extension() = default;

    // In lower case. They win over the assembler's own directives, except inside a struct.
    virtual std::vector<std::string> directives() const = 0;

    // The diagnostics of an Error that leaves one of these are reported, and the pass goes on.
    virtual void begin_pass(Host& host) = 0;
    virtual void run(Host& host, const DirectiveCall& call) = 0;
    virtual void end_pass(Host& host) = 0;
};

}  // namespace vft::assembler
