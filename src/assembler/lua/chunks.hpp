// Lua code from the source's files, and the way back from a place in Lua to a line of those files.
#pragma once

#include <map>

#include "assembler/lua/meter.hpp"
#include "assembler/syntax/pieces.hpp"

namespace vft::assembler::lua {

// A chunk has the name of its file and the same line numbers, so Lua's own messages are right too.
class Chunks {
public:
    Chunks(Arena& arena, Budget& budget) : arena_(arena), budget_(budget) {}

    // These push a function or, if they give false, a message.
    bool load_block(lua_State* lua, std::span<const Piece> script);
    bool load_file(lua_State* lua, const SourceFile& file);

    // The lines that a thread is running, innermost first.
    std::vector<const Piece*> running_lines(lua_State* thread, std::size_t most);
    const Piece* running_line(lua_State* thread);
    // Takes "file:12: " off the front of a message, if it names one of these files.
    const Piece* take_place(std::string_view& message);

private:
    bool load(lua_State* lua, const SourceFile& file, std::string_view text);
    const Piece* line(const SourceFile& file, int number);

    Arena& arena_;
    Budget& budget_;
    std::map<std::string, const SourceFile*, std::less<>> files_;
    std::map<std::pair<const SourceFile*, int>, const Piece*> lines_;
};

}  // namespace vft::assembler::lua
