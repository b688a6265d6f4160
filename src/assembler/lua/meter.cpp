#include "assembler/lua/meter.hpp"

#include <cstdlib>

namespace vft::assembler::lua {
namespace {

constexpr int instructions_in_a_step = 16;
constexpr int steps_between_payments = 16;
constexpr std::size_t new_bytes_in_a_step = 256;

}  // namespace

Meter::Meter(Budget& budget, lua_Hook on_work)
    : budget_(budget), on_work_(on_work), state_(lua_newstate(allocate, this)) {
    if (state_ == nullptr) throw std::bad_alloc();
    lua_sethook(state_, on_work_, LUA_MASKCOUNT, instructions_in_a_step * steps_between_payments);
}

void* Meter::allocate(void* meter, void* block, std::size_t old_size, std::size_t new_size) {
    Meter& self = *static_cast<Meter*>(meter);
    if (block == nullptr) old_size = 0;  // Lua passes a type there
    if (new_size > old_size) {
        const std::size_t growth = new_size - old_size;
        if (self.is_strict &&
            (!self.budget_.has_room(growth) || !self.budget_.has_room(self.bytes_ + growth))) {
            self.steps_owed_ += self.bytes_ / new_bytes_in_a_step;  // Lua now collects all its garbage
            return nullptr;
        }
        self.steps_owed_ += 1 + growth / new_bytes_in_a_step;
        if (self.is_strict && !self.budget_.has_steps(self.steps_owed_)) return nullptr;
    }
    if (new_size == 0) std::free(block);
    void* const moved = new_size == 0 ? nullptr : std::realloc(block, new_size);
    if (moved != nullptr || new_size == 0) self.bytes_ += new_size - old_size;
    return moved;
}

void Meter::pay_for_instructions() {
    steps_owed_ += steps_between_payments;
    pay_for_memory();
}

void Meter::pay_for_memory() { budget_.spend(std::exchange(steps_owed_, 0)); }

// Lua takes this very text for a memory error, which no message handler sees: one that a hook set off would
// run uncounted. The hook then fires at every instruction, so that a pcall gains nothing.
void Meter::halt(lua_State* thread) const {
    lua_sethook(thread, on_work_, LUA_MASKCOUNT, 1);
    lua_pushliteral(thread, "not enough memory");
    lua_error(thread);
}

}  // namespace vft::assembler::lua
