// A Lua state whose work is counted in the assembler's steps, and its data in the assembler's memory.
#pragma once

#include <lua5.4/lauxlib.h>
#include <lua5.4/lualib.h>

#include "assembler/budget.hpp"

namespace vft::assembler::lua {

class Meter {
public:
    // `on_work` is called every so many instructions, and must call pay_for_instructions.
    Meter(Budget& budget, lua_Hook on_work);
    ~Meter() { lua_close(state_); }
    Meter(const Meter&) = delete;
    Meter& operator=(const Meter&) = delete;

    lua_State* state() const { return state_; }

    // These throw an Overrun.
    void pay_for_instructions();
    void pay_for_memory();

    // Memory may be refused only while this is set, because only a running script can take the error.
    bool is_strict = false;

    // Ends the script that `thread` runs, whatever errors it catches. It does not return.
    void halt(lua_State* thread) const;

private:
    static void* allocate(void* meter, void* block, std::size_t old_size, std::size_t new_size);

    Budget& budget_;
    lua_Hook on_work_;
    std::size_t bytes_ = 0;
    std::size_t steps_owed_ = 0;
    lua_State* state_;
};

}  // namespace vft::assembler::lua
