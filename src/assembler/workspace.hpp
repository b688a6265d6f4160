// What lasts from pass to pass: files, parsed statements and symbols.
#pragma once

#include <map>
#include <memory>

#include "assembler/disk/input_files.hpp"
#include "assembler/encode/plan.hpp"
#include "assembler/schedule.hpp"

namespace vft::assembler {

namespace lua {
class Session;
}

class Workspace {
public:
    explicit Workspace(const Options& chosen);

    const Options& options;
    Budget budget{options};
    Arena arena{budget};
    Names names{budget};
    Symbols symbols{names, budget};
    ExpressionParser parser{arena, names};
    PlanDraft draft;
    Bytes scratch;  // for the items of db
    Foresight foresight;
    Schedule schedule{symbols, foresight};
    Overlay overlay{options, budget};
    InputFiles files{options, overlay, budget};
    std::shared_ptr<lua::Session> lua;  // null until a script is met

    // `text` is copied unless it `lasts` as long as the workspace.
    Statement& statement(std::string_view text, bool lasts, bool in_column_1, std::uint16_t syntax);
    // For a piece that is as it was written, and is met for the first time.
    Statement& statement_in_file(const Piece& piece, std::uint16_t syntax);
    Expansion* find_expansion(const Expansion& key) const;
    Expansion& add_expansion(const Expansion& key, std::size_t piece_count);
    const CutFile& pieces(const SourceFile& file);

private:
    Statement read_head(std::string_view text, bool in_column_1, std::uint16_t syntax);
    Name* keyword_spelt(Name& word, std::uint16_t syntax) const;

    InternTable<Statement> statements_;
    InternTable<Expansion> expansions_;
    Cutting cutting_;
    std::map<const SourceFile*, CutFile> pieces_;
};

}  // namespace vft::assembler
