// Walks through the pieces of files and macros, and runs the statement that each becomes.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler {

// Ends the run, once an Overrun has been reported.
struct Aborted {};

void run_file(Pass& pass, const SourceFile& file, const Statement* include);
// Runs part of the current frame, which afterwards goes on from where it was.
void run_pieces(Pass& pass, const Piece* first, const Piece* end);
void run_statement(Pass& pass, Statement& statement);
// Runs a statement that a script has put together, in the place of the current piece. False after a fault.
enum class Substitutes : bool { no, yes };
bool run_generated(Pass& pass, std::string_view text, bool in_column_1, Substitutes substitutes);

// The statement that a piece of the current frame is now.
Statement& statement_of(Pass& pass, const Piece& piece);
Role role_of(Pass& pass, const Piece& piece);
// Moves the current frame on to `target` without running what lies before it.
void skip_to(Pass& pass, const Piece* target);

// Counts towards limits::nesting while it lives.
class Nesting {
public:
    explicit Nesting(Pass& pass);
    ~Nesting() { --pass_.at.depth; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

private:
    Pass& pass_;
};

}  // namespace vft::assembler
