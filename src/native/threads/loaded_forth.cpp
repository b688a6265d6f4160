#include "native/threads/loaded_forth.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace vft::native {

LoadedForth::LoadedForth(const runner::Inspector& inspector, ByteView memory_at_start)
    : inspector_(inspector),
      memory_at_start_(memory_at_start),
      do_colon_(action_of(kernel_xt("QUIT"))),
      do_constant_(action_of(kernel_xt("B/BUF"))),
      do_user_(action_of(kernel_xt("FLD"))) {}

std::uint8_t LoadedForth::byte(int address) const {
    const bool is_in_heap = address >= language::heap_window && dictionary().has_heap_headers();
    return is_in_heap ? system().heap_byte(address - language::heap_window) : system().byte(address);
}

z80::Decoded LoadedForth::instruction_at(Address address) const {
    const std::array bytes{byte(address), byte(address + 1), byte(address + 2), byte(address + 3)};
    return z80::decode(bytes, address, has_z80n());
}

Address LoadedForth::end_of_free_memory() const {
    const Address lowest_taken =
        has_allocator() ? cell(body_of(dictionary().newest_named("(ARENA)")->xt)) : 0;
    return lowest_taken > system().here() ? std::min(system().sp(), lowest_taken) : system().sp();
}

Address LoadedForth::action_of(Address xt) const {
    if (system().threading() == language::Threading::indirect) return cell(xt);
    return byte(xt) == language::call_opcode ? cell(xt + 1) : 0;
}

WordKind LoadedForth::kind_of(Address xt) const {
    const Address action = action_of(xt);
    if (action == 0) return WordKind::machine_code;
    if (action == do_colon_) return WordKind::colon;
    if (action == do_constant_) return WordKind::constant;
    if (action == do_user_) return WordKind::user_variable;
    if (action == next_routine() || dictionary().is_variable({.xt = xt})) return WordKind::variable;
    if (action_of(action) == do_colon_) return WordKind::does_child;
    const runner::Word* definer = dictionary().containing(action);
    const bool is_deferred = definer != nullptr && known_name(definer->xt) == "DEFER";
    return is_deferred ? WordKind::deferred : WordKind::machine_code;
}

bool LoadedForth::is_kernel(Address address) const {
    const runner::Word* word = dictionary().containing(address);
    return word != nullptr && word->provenance == runner::Provenance::kernel && !word->is_from_manifest;
}

bool LoadedForth::is_leftover(int address) const {
    for (int near = address - 2; near < address + 4; ++near) {
        if (near >= std::ssize(memory_at_start_) || byte(near) != memory_at_start_[near]) return false;
    }
    return true;
}

bool LoadedForth::is_users(Address address) const {
    return address >= system()[language::Origin::kernel_end] && address < system().here();
}

std::string_view LoadedForth::known_name(Address xt) const {
    const runner::Word* word = dictionary().at(xt);
    if (word == nullptr || word->provenance == runner::Provenance::user || word->is_from_manifest) return {};
    return trim(word->name);  // a library's private copy of a word has a blank after its name
}

Address LoadedForth::kernel_xt(std::string_view name) const {
    const runner::Word* word = dictionary().kernel_word(name);
    return word == nullptr ? 0 : word->xt;
}

std::string LoadedForth::name_of(Address xt) const {
    const runner::Word* word = dictionary().containing(xt);
    if (word == nullptr) return fmt::format("${:04X}", xt);
    if (word->xt != xt) return fmt::format("{} DOES>", word->name);
    return word->name == " " ? ":NONAME" : word->name;
}

Bytes note_free_memory(const runner::ForthSystem& system) {
    Bytes memory = system.machine().read(0, 0x10000);
    for (std::uint8_t& byte : std::span(memory).first(system.here())) byte = ~byte;
    return memory;
}

}  // namespace vft::native
