// How a pass gives a symbol its value, and what it records of that.
#pragma once

#include "assembler/output/listing.hpp"
#include "assembler/output/relocator.hpp"

namespace vft::assembler {

class Labels {
public:
    Labels(Workspace& work, const Position& at, Emitter& code, Relocator& relocator, Reporter& reporter,
           std::optional<Sld>& sld)
        : work_(work),
          symbols_(work.symbols),
          at_(at),
          code_(code),
          relocator_(relocator),
          reporter_(reporter),
          sld_(sld) {}

    SymbolValue address_value(int offset = 0) const;
    SymbolValue constant_value(Value value) const;
    SymbolValue constant_value(const Expression& expression, Value value);

    // False, after a report, if the name has been defined already.
    bool define(Name& full, SymbolValue value, SymbolKind kind, std::string_view part = {});
    // The full name of the label that a statement must have.
    Name& own_label(const Statement& statement);
    void define_label(const Statement& statement, int offset);
    // Gives the symbol its row in the SLD file, if there is one.
    void record_symbol(const Name& full, std::string_view traits);
    void stop_measuring(Boundary boundary, bool in_every_frame = false);

private:
    // A label whose bytes sizeof is counting.
    struct Measured {
        const Name* label = nullptr;
        std::size_t start = 0;
        const Frame* frame = nullptr;
        bool is_local = false;
    };

    Workspace& work_;
    Symbols& symbols_;
    const Position& at_;
    Emitter& code_;
    Relocator& relocator_;
    Reporter& reporter_;
    std::optional<Sld>& sld_;
    std::vector<Measured> measured_;
};

}  // namespace vft::assembler
