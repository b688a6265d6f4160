// One run through the source: the parts that start afresh with it, wired together.
#pragma once

#include "assembler/limits.hpp"
#include "assembler/macros/declarations.hpp"
#include "assembler/macros/substitution.hpp"
#include "assembler/output/device_choice.hpp"
#include "assembler/output/saved_files.hpp"
#include "assembler/symbols/labels.hpp"

namespace vft::assembler {

class Host;

// The expander and the directives get the whole of it. A part knows only the parts that it is given.
struct Pass {
    explicit Pass(Workspace& workspace);

    Workspace& work;
    Symbols& symbols = work.symbols;
    Switches switches;
    Position at;
    Declarations declared;
    Timing timing;
    std::optional<Listing> listing;
    std::optional<Sld> sld;
    std::string display;
    std::shared_ptr<Host> host;  // for an extension

    Reporter reporter{at.frame, switches, work.budget};
    Emitter code{reporter, switches, work.budget};
    DeviceChoice devices{work.foresight, code, switches.settings};
    Evaluator values{work, at, code, reporter};
    Relocator relocator{work.foresight, values, code, reporter};
    Labels labels{work, at, code, relocator, reporter, sld};
    Substitution substitution{*this};
    Outputs outputs{work};

    void spend(std::size_t steps) { work.budget.spend(steps); }
    // A statement that the assembler puts together itself. It has no label.
    Statement& statement(std::string_view text);
};

}  // namespace vft::assembler
