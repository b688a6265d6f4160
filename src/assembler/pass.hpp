// One run through the source, and everything that starts afresh with it.
#pragma once

#include <deque>

#include "assembler/limits.hpp"
#include "assembler/macros/substitution.hpp"
#include "assembler/output/listing.hpp"
#include "assembler/output/saved_files.hpp"
#include "assembler/symbols/structure.hpp"

namespace vft::assembler {

class Host;

struct Value {
    std::int32_t number = 0;
    bool known = true;           // false if a symbol in it has no value; no fault is found with it then
    bool looks_forward = false;  // at a label or a constant that this pass has not reached
};

struct Pass {
    explicit Pass(Workspace& workspace);
    ~Pass();

    Workspace& work;
    Symbols& symbols = work.symbols;
    Switches switches;
    std::vector<Settings> saved_settings;

    // Where the pass is.
    struct Conditional {
        const Piece* where = nullptr;
        bool taken = false;
        bool had_else = false;
        const Name* tests_existence_of = nullptr;
    };
    Frame* frame = nullptr;
    int depth = 0;
    std::vector<Conditional> conditionals;
    std::vector<const std::string_view*> shadowed_arguments;  // by the macros that are running
    bool ended = false;
    std::int32_t here = 0;  // $

    Reporter reporter{frame, switches, work.budget};
    Emitter code{reporter, switches};
    Substitution substitution{*this};
    Outputs outputs{work.options, work.budget};
    std::optional<Listing> listing;
    std::optional<Sld> sld;
    std::string display;
    Bytes scratch;
    std::shared_ptr<Host> host;

    // What the source has declared.
    std::deque<Macro> macros;
    std::deque<Structure> structures;
    Structure* open_structure = nullptr;
    std::vector<const Piece*> open_modules;
    std::vector<DeviceModel> custom_devices;
    std::vector<Device> devices_named;
    std::optional<std::int32_t> start_address;
    bool uses_start_address = false;
    int counter = 0;

    struct TstateCheck {
        const Piece* where = nullptr;
        Tstates before;
        Value plain;
        std::optional<Value> taken;
    };
    Tstates tstates;
    std::vector<TstateCheck> tstate_checks;

    // A label whose bytes sizeof is counting.
    struct Measured {
        const Name* label = nullptr;
        std::size_t start = 0;
        const Frame* frame = nullptr;
        bool is_local = false;
    };
    std::vector<Measured> measured;

    struct Relocation {
        bool in_use = false;
        bool has_table = false;
        bool high_bytes = false;
        const Piece* open = nullptr;
        bool inside_disp = false;
        std::vector<int> addresses;
    };
    Relocation relocation;

    // Reasons, besides wrong guesses, for another pass.
    std::vector<std::string> unsettled;
    bool met_unknown_symbol = false;

    void spend(std::size_t steps) { work.budget.spend(steps); }

    // A statement that the assembler puts together itself. It has no label.
    Statement& statement(std::string_view text);

    void emit(ByteView bytes);
    void skip(std::size_t count);
    void select_device(const Device& fresh);
    // The device, or a Fault if there is none.
    Device& device();

    // In evaluate.cpp.
    Value evaluate(const Expression& expression, std::int32_t moved_by = 0);
    // For `what`, whose value may not depend on later lines.
    Value evaluate_so_far(const Expression& expression, std::string_view what);
    // Warns if the value does not fit in that many bytes.
    void check_size(Value value, int bytes, std::string_view part);

    // In directives/relocation.cpp. `field` lies `offset` bytes into what is about to be emitted.
    bool addresses_move() const;
    Movement movement(const Expression& expression);
    void relocate(Movement moves, int offset, z80::Operand field, std::string_view part = {});

    // In labels.cpp.
    SymbolValue address_value(int offset = 0) const;
    SymbolValue constant_value(Value value) const;
    SymbolValue constant_value(const Expression& expression, Value value);
    bool define(Name& full, SymbolValue value, SymbolKind kind, std::string_view part = {});
    // The full name of the label that a statement must have.
    Name& own_label(const Statement& statement);
    void define_label(const Statement& statement, int offset);
    void record_symbol(const Name& full, std::string_view traits);
    void stop_measuring(Boundary boundary, bool in_every_frame = false);

private:
    Value symbol_value(const Node& node, const Expression& expression, std::int32_t moved_by);
    Value unknown_symbol(std::string_view name);

    std::vector<std::int32_t> stack_;
};

}  // namespace vft::assembler
