#include "native/threads/machine_code.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "machine/firmware/rom_addresses.hpp"

namespace vft::native {
namespace {

using z80::Mnemonic;
using z80::Operand;

constexpr int most_instructions = 4000;
constexpr Cell idle_exchanges = 0xE3E3;  // EX (SP),HL twice, the usual delay
constexpr int next_bytes = 7;            // of NEXT, which a word may hold a copy of

// What a byte of a register is known to hold.
enum class Content : std::uint8_t { other, ip_high, ip_low, rp_high, rp_low };

struct StackedCell {
    Content high = Content::other;
    Content low = Content::other;
    Address return_address = 0;

    auto operator<=>(const StackedCell&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct CodeState {
    std::array<Content, 7> main{Content::other, Content::ip_high, Content::ip_low, Content::rp_high,
                                Content::rp_low};  // A, B, C, D, E, H, L
    std::array<Content, 7> alternate{};
    std::vector<StackedCell> stack;
    int taken = 0;  // cells popped from the caller's

    auto operator<=>(const CodeState&) const = default;  // NOLINT(modernize-use-nullptr)
};

// The places in CodeState::main of the registers that an operand reads.
std::vector<int> bytes_of(Operand operand) {
    switch (operand) {
        case Operand::bc:
        case Operand::at_bc: return {1, 2};
        case Operand::de:
        case Operand::at_de: return {3, 4};
        case Operand::hl:
        case Operand::at_hl: return {5, 6};
        default: break;
    }
    if (operand < Operand::a || operand > Operand::l) return {};
    return {static_cast<int>(operand) - static_cast<int>(Operand::a)};
}

bool is_indirect(Operand operand) { return operand >= Operand::at_bc && operand <= Operand::at_hl; }

bool is_block_instruction(Mnemonic mnemonic) {
    return mnemonic == Mnemonic::djnz || (mnemonic >= Mnemonic::ldd && mnemonic <= Mnemonic::ldws) ||
           (mnemonic >= Mnemonic::cpd && mnemonic <= Mnemonic::cpir);
}

class CodeFollower {
public:
    explicit CodeFollower(const LoadedForth& forth) : forth_(forth) {}

    CodeBehaviour follow(Address start) {
        for (waiting_ = {{start, {}}}; !waiting_.empty();) {
            auto [address, state] = std::move(waiting_.back());
            waiting_.pop_back();
            if (!seen_.emplace(address, state).second) continue;
            if (seen_.size() > most_instructions) return {std::nullopt, uses_caller_};
            visit(address, std::move(state));
        }
        if (is_lost_ || uses_caller_ || !change_) return {std::nullopt, uses_caller_};
        return {Effect{takes_, takes_ + *change_}, false};
    }

private:
    bool is_next(Address address) const {
        for (int offset = 0; offset < next_bytes; ++offset) {
            if (forth_.byte(address + offset) != forth_.byte(forth_.next_routine() + offset)) return false;
        }
        return true;
    }

    void finish(const CodeState& state) {
        const int change = static_cast<int>(state.stack.size()) - state.taken;
        const bool has_registers = std::equal(&state.main[1], &state.main[5], &CodeState().main[1]);
        const auto is_forths = [](const StackedCell& cell) {
            return cell.high != Content::other || cell.low != Content::other;
        };
        if (!has_registers || std::ranges::any_of(state.stack, is_forths)) uses_caller_ = true;
        if (change != change_.value_or(change)) is_lost_ = true;
        change_ = change;
    }

    StackedCell pop(CodeState& state) {
        if (state.stack.empty()) {
            takes_ = std::max(takes_, ++state.taken);
            return {};
        }
        const StackedCell cell = state.stack.back();
        state.stack.pop_back();
        return cell;
    }

    void visit(Address address, CodeState state) {
        if (is_next(address)) return finish(state);
        if (forth_.cell(address) == idle_exchanges) return void(waiting_.emplace_back(address + 2, state));
        const z80::Decoded decoded = forth_.instruction_at(address);
        Address next = address + decoded.encoding.length;
        if (decoded.instruction == nullptr) {
            is_lost_ = true;
        } else if (transfer(decoded, next, state)) {
            waiting_.emplace_back(next, std::move(state));
        }
    }

    // True if the processor may go on to `next`.
    bool transfer(const z80::Decoded& decoded, Address& next, CodeState& state) {
        const z80::Operands& operands = decoded.instruction->operands;
        const bool has_condition = operands[1] != Operand::none;
        const auto target = static_cast<Address>(decoded.values[has_condition ? 1 : 0]);
        switch (decoded.instruction->mnemonic) {
            case Mnemonic::jp:
            case Mnemonic::jr:
                if (operands[0] == Operand::at_ix) {
                    finish(state);
                } else if (!z80::carries_value(operands[has_condition ? 1 : 0]) ||
                           target < machine::rom::end) {
                    is_lost_ = true;
                } else {
                    waiting_.emplace_back(target, state);
                }
                return has_condition;
            case Mnemonic::call:
                if (target < machine::rom::end) return call_firmware(state);
                waiting_.emplace_back(target, state).second.stack.push_back({.return_address = next});
                return has_condition;
            case Mnemonic::ret: {
                CodeState after = state;
                const Address caller = pop(after).return_address;
                if (caller == 0) is_lost_ = true;
                if (caller != 0) waiting_.emplace_back(caller, std::move(after));
                return operands[0] != Operand::none;
            }
            case Mnemonic::rst: {
                const int restart = decoded.instruction->literal;
                if (restart == 0x08) ++next;  // the number of the call follows
                const bool comes_back = restart == 0x08 || restart == 0x10 || restart == 0x38;
                is_lost_ = is_lost_ || !comes_back;
                return comes_back && call_firmware(state);
            }
            case Mnemonic::djnz: waiting_.emplace_back(target, state); [[fallthrough]];
            default: work(*decoded.instruction, state); return true;
        }
    }

    // Code that works cannot count on finding A or HL as they were, in either set, nor what it has saved.
    static bool call_firmware(CodeState& state) {
        for (const int index : {0, 5, 6}) state.main[index] = state.alternate[index] = Content::other;
        for (const StackedCell& saved : state.stack) {
            for (const Content byte : {saved.high, saved.low}) {
                std::ranges::replace(state.main, byte, Content::other);
                std::ranges::replace(state.alternate, byte, Content::other);
            }
        }
        return true;
    }

    void use(Operand operand, const CodeState& state) {
        if (operand == Operand::sp) is_lost_ = true;
        for (const int index : bytes_of(operand))
            uses_caller_ = uses_caller_ || state.main[index] != Content::other;
    }

    void work(const z80::Instruction& instruction, CodeState& state) {
        const Operand first = instruction.operands[0];
        const Operand second = instruction.operands[1];
        const std::vector<int> bytes = bytes_of(first);
        auto& main = state.main;
        switch (instruction.mnemonic) {
            case Mnemonic::push:
                state.stack.push_back(bytes.empty() ? StackedCell{}
                                                    : StackedCell{main[bytes[0]], main[bytes[1]]});
                return;
            case Mnemonic::pop: {
                const StackedCell cell = pop(state);
                if (!bytes.empty()) std::tie(main[bytes[0]], main[bytes[1]]) = std::pair(cell.high, cell.low);
                return;
            }
            case Mnemonic::exx: std::swap_ranges(&main[1], main.end(), &state.alternate[1]); return;
            case Mnemonic::ex: return exchange(first, second, state);
            case Mnemonic::ld:
            case Mnemonic::in:
                if (first == Operand::sp || second == Operand::sp) is_lost_ = true;
                if (is_indirect(first)) return use(first, state);
                if (is_indirect(second)) use(second, state);
                for (const int index : bytes) {
                    const std::vector<int> source = bytes_of(second);
                    main[index] = source.size() == 1 ? main[source[0]] : Content::other;
                }
                return;
            default:
                if (instruction.mnemonic == Mnemonic::djnz) return use(Operand::b, state);
                if (is_block_instruction(instruction.mnemonic)) {
                    for (const Operand pair : {Operand::bc, Operand::hl}) use(pair, state);
                }
                use(first, state);
                use(second, state);
        }
    }

    void exchange(Operand first, Operand second, CodeState& state) {
        auto& main = state.main;
        if (first == Operand::af) return std::swap(main[0], state.alternate[0]);
        if (first == Operand::de) return void(std::swap_ranges(&main[3], &main[5], &main[5]));
        const StackedCell cell = pop(state);
        state.stack.push_back(second == Operand::hl ? StackedCell{main[5], main[6]} : StackedCell{});
        if (second == Operand::hl) std::tie(main[5], main[6]) = std::pair(cell.high, cell.low);
    }

    const LoadedForth& forth_;
    std::vector<std::pair<Address, CodeState>> waiting_;
    std::set<std::pair<Address, CodeState>> seen_;
    std::optional<int> change_;
    int takes_ = 0;
    bool is_lost_ = false;
    bool uses_caller_ = false;
};

}  // namespace

CodeBehaviour study_machine_code(const LoadedForth& forth, Address xt) {
    return CodeFollower(forth).follow(forth.system().code_of(xt));
}

}  // namespace vft::native
