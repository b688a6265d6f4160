// One run through the source, and everything that starts afresh with it.
#pragma once

#include <deque>

#include "assembler/limits.hpp"
#include "assembler/outputs.hpp"
#include "assembler/records.hpp"
#include "assembler/structure.hpp"
#include "assembler/substitution.hpp"

namespace vft::assembler {

class Host;

struct Value {
    std::int32_t number = 0;
    bool known = true;           // false if a symbol in it has no value; no fault is found with it then
    bool looks_forward = false;  // at a label or a constant that this pass has not reached
};

// Ends the run, after Reporter::fatal.
struct Aborted {};

struct Pass {
    explicit Pass(Workspace& workspace);
    ~Pass();

    Workspace& work;
    Symbols& symbols = work.symbols;
    Switches switches;
    std::vector<Settings> saved_settings;
    std::int64_t steps = 0;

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

    Reporter reporter{frame, switches, steps};
    Emitter code{reporter, switches};
    Substitution substitution{*this};
    Outputs outputs{work.options};
    std::optional<Listing> listing;
    std::optional<Sld> sld;
    std::vector<SourceRow> rows;
    std::vector<std::string> source_names;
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

    void spend(std::size_t more_steps) {
        if ((steps += static_cast<std::int64_t>(more_steps)) > limits::steps_in_a_pass) run_out_of_steps();
    }
    [[noreturn]] void abort(std::string message);

    // A statement that the assembler puts together itself. It has no label.
    Statement& statement(std::string_view text);

    void emit(ByteView bytes, bool is_instruction = false);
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
    void define_label(const Statement& statement, int offset);
    void record_symbol(const Name& full, std::string_view traits);
    void stop_measuring(Boundary boundary, bool in_every_frame = false);

private:
    [[noreturn]] void run_out_of_steps();
    void add_row(int address, int page, std::size_t size, bool is_instruction);
    Value symbol_value(const Node& node, const Expression& expression, std::int32_t moved_by);
    Value unknown_symbol(std::string_view name);

    std::vector<std::int32_t> stack_;
    std::map<const SourceFile*, std::uint32_t> source_numbers_;
};

}  // namespace vft::assembler
