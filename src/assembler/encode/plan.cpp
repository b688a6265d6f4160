#include "assembler/encode/plan.hpp"

#include <fmt/core.h>

#include "assembler/settings.hpp"
#include "assembler/syntax/literals.hpp"
#include "assembler/workspace.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

class Planner {
    using enum z80::Mnemonic;
    using enum z80::Operand;
    using Operand = z80::Operand;

public:
    Planner(Workspace& work, const Statement& statement)
        : work_(work),
          statement_(statement),
          mnemonic_(statement.keyword->spelling.mnemonic),
          written_(work.draft.operands),
          steps_(work.draft.steps) {}

    // Extra operands repeat the instruction. With --syntax=a only ",," does that.
    const Plan& run() {
        steps_.clear();
        std::string_view rest = statement_.rest();
        do {
            read_operands(rest);
            std::span<const WrittenOperand> left = written_;
            const bool repeats = !uses(double_comma) || is_any(mnemonic_, push, pop, inc, dec);
            do {
                const std::size_t count =
                    repeats ? std::min(left.size(), operands_to_take(left)) : left.size();
                add_instruction(left.first(count));
                left = left.subspan(count);
            } while (!left.empty());
        } while (!rest.empty());
        if (mnemonic_ == pop && uses(reverse_pop)) std::reverse(steps_.begin(), steps_.end());
        const z80::Instruction& first = *steps_[0].instruction;
        const bool is_fixed = steps_.size() == 1 && !is_fake_ && !z80::carries_value(first.operands[0]) &&
                              !z80::carries_value(first.operands[1]);
        return work_.arena.make(
            Plan{work_.arena.copy(steps_), is_fake_, is_fixed ? z80::encode(first) : z80::Encoding{}});
    }

private:
    template <typename T, typename... Choices>
    static bool is_any(T value, Choices... choices) {
        return ((value == choices) || ...);
    }

    bool uses(Syntax choice) const { return (statement_.syntax & choice) != 0; }

    // Reads up to the end or past the next ",,".
    void read_operands(std::string_view& rest) {
        written_.clear();
        const bool is_jump = is_any(mnemonic_, jp, jr, call, djnz);
        for (bool more = !rest.empty(); more;) {
            written_.push_back(classify(work_.parser.parse(rest, statement_.syntax, is_jump)));
            const std::string_view text = written_.back().text;
            rest.remove_prefix(
                skip_blanks(rest, static_cast<std::size_t>(text.data() - rest.data()) + text.size()));
            if (rest.empty()) return;
            if (rest[0] != ',')
                throw Fault{fmt::format("expected a comma or the end of the statement, not '{}'", rest),
                            rest};
            more = !uses(double_comma) || !rest.starts_with(",,") || rest.size() == 2;
            rest.remove_prefix(more ? 1 : 2);
        }
    }

    Operand keyword_of(const Node& node) const {
        if (node.op != Op::symbol) return none;
        if (node.name->operand != none || !uses(ignore_case)) return node.name->operand;
        const Name* lower = work_.names.find(to_lower(node.name->text));
        return lower != nullptr ? lower->operand : none;
    }

    static Operand through(Operand pointer) {
        switch (pointer) {
            case bc: return at_bc;
            case de: return at_de;
            case hl: return at_hl;
            case sp: return at_sp;
            case c: return at_c;
            case ix: return ix_offset;
            case iy: return iy_offset;
            default: return none;
        }
    }

    WrittenOperand classify(const Expression& tree) {
        WrittenOperand operand;
        operand.text = tree.text;
        operand.is_square = tree.nodes.back().op == Op::square_brackets;
        const bool bracketed = operand.is_square || tree.nodes.back().op == Op::round_brackets;
        const std::span<Node> inside = tree.nodes.first(tree.nodes.size() - (bracketed ? 1 : 0));
        Operand keyword = keyword_of(inside[0]);
        const bool is_half = inside.size() == 2 && is_any(inside[1].op, Op::high, Op::low);
        if (is_half) keyword = half_of(keyword, inside[1].op == Op::high);

        if (keyword != none && (inside.size() == 1 || is_half)) {
            if (!bracketed && (keyword >= nz || keyword == c)) operand.condition = keyword;
            if (!bracketed && uses(m_is_memory) && equal_ignoring_case(tree.text, "m")) operand.kind = at_hl;
            if (keyword < nz) operand.kind = bracketed ? through(keyword) : keyword;
            if (keyword < nz && operand.kind == none) {
                throw Fault{fmt::format("the register '{}' cannot point at memory", z80::name(keyword)),
                            tree.text};
            }
            if (operand.kind != none && (keyword >= nz || bracketed || !is_label_in_jump())) return operand;
        } else if (bracketed && is_any(keyword, ix, iy) && is_offset_base(tree)) {
            inside[0] = Node{};
            operand.kind = through(keyword);
            operand.value = &work_.arena.make(tree);
            return operand;
        }
        const bool is_port = is_any(mnemonic_, in, out);
        operand.kind =
            operand.is_square || (bracketed && (is_port || !uses(only_square_is_memory))) ? at_word : word;
        operand.value = &work_.arena.make(tree);
        return operand;
    }

    // These take no register, so there "b" or "l" is a label. The condition c is told apart later.
    bool is_label_in_jump() const { return is_any(mnemonic_, call, jr, djnz); }

    static bool is_offset_base(const Expression& tree) {
        const std::size_t start = skip_blanks(tree.text, 1);
        return tree.nodes[0].value == static_cast<std::int32_t>(start) &&
               is_any(tree.text[skip_blanks(tree.text, start + 2)], '+', '-');
    }

    std::size_t operands_to_take(std::span<const WrittenOperand> left) const {
        const auto kind = [left](std::size_t n) { return n < left.size() ? left[n].kind : none; };
        const auto copies_result = [&kind](std::size_t n) {
            return is_any(kind(n), ix_offset, iy_offset) && kind(n + 1) >= a && kind(n + 1) <= l;
        };
        const bool starts_with_pair = kind(0) >= af && kind(0) <= iy;
        switch (mnemonic_) {
            case ld:
            case ldi:
            case ldd:
            case ex:
            case out:
            case bit:
            case nextreg:
            case bsla:
            case bsra:
            case bsrl:
            case bsrf:
            case brlc: return 2;
            case add:
            case adc:
            case sbc: return starts_with_pair || kind(0) == a ? 2 : 1;
            case sub:
            case and_:
            case or_:
            case xor_:
            case cp: return starts_with_pair ? 2 : 1;
            case push:
            case pop:
            case inc:
            case dec:
            case djnz:
            case rst: return 1;
            case rl:
            case rlc:
            case rr:
            case rrc:
            case sla:
            case sll:
            case sra:
            case srl: return copies_result(0) ? 2 : 1;
            case set:
            case res: return copies_result(1) ? 3 : 2;
            case jp:
            case jr:
            case call: return !left.empty() && left[0].condition != none ? 2 : 1;
            case in: return kind(0) == at_c ? 1 : 2;
            default: return left.size();
        }
    }

    // Turns the other spellings into Zilog's.
    void normalise(WrittenOperands& operands, std::size_t count) const {
        WrittenOperand& first = operands[0];
        WrittenOperand& second = operands[1];
        const auto only = [&](Operand kind) { return count == 1 && first.kind == kind; };
        if (const z80::Operands& implied = statement_.keyword->spelling.implied; implied[0] != none) {
            operands = {implied[0], implied[1], first};
            return;
        }
        switch (mnemonic_) {
            case add:
            case adc:
            case sbc:
                if (count == 1) operands = {a, first};
                break;
            case sub:
            case and_:
            case or_:
            case xor_:
            case cp:
                if (count == 2 && first.kind == a) operands = {second};
                break;
            case jp:
            case jr:
            case call:
            case ret:
                if (first.condition != none && count == (mnemonic_ == ret ? 1U : 2U)) first = first.condition;
                if (only(hl)) first = at_hl;
                if (only(ix) || (only(ix_offset) && first.value == nullptr)) first = at_ix;
                if (only(iy) || (only(iy_offset) && first.value == nullptr)) first = at_iy;
                break;
            case ex:
                if (first.kind == af && is_any(second.kind, none, af)) second = af_alternate;
                if (is_any(second.kind, at_sp, de)) std::swap(first, second);
                break;
            case in:
                if (only(at_c)) operands = {f, at_c};
                if (second.kind == word) second.kind = at_word;
                break;
            case out:
                if (first.kind == word) first.kind = at_word;
                break;
            case mul:
                if (count == 0 || only(de)) operands = {d, e};
                break;
            case mirror:
                if (count == 0) first = a;
                break;
            case swapnib:
            case setae:
                if (only(a)) first = none;
                break;
            case pixelad:
            case pixeldn:
                if (only(hl)) first = none;
                break;
            default: break;
        }
    }

    // Round brackets mean memory only where the instruction has such a form.
    bool add_real(WrittenOperands operands) {
        for (std::size_t n = 2; !add_step(steps_, mnemonic_, operands);) {
            while (n > 0 && (operands[n - 1].kind != at_word || operands[n - 1].is_square)) --n;
            if (n == 0) return false;
            operands[n - 1].kind = word;
            unbracketed_ = operands[n - 1].text;
        }
        return true;
    }

    void add_instruction(std::span<const WrittenOperand> taken) {
        WrittenOperands operands;
        if (taken.size() > operands.size()) refuse(taken);
        std::copy(taken.begin(), taken.end(), operands.begin());
        normalise(operands, taken.size());
        const std::size_t before = steps_.size();
        unbracketed_ = {};
        const bool real = add_real(operands);
        if (!real && (taken.size() == 3 || !add_fake(steps_, mnemonic_, operands[0], operands[1])))
            refuse(taken);
        if (real && !unbracketed_.empty() && uses(round_is_memory) &&
            !is_any(mnemonic_, jp, jr, call, djnz, rst, im, bit, set, res)) {
            throw Fault{"this operand cannot be memory; write +(...) for a value", unbracketed_};
        }
        if (steps_[before].instruction->standing == z80::Standing::z80n && !uses(z80n)) {
            throw Fault{fmt::format("'{}' is a Z80N instruction; it needs --zxnext", spelt(taken))};
        }
        if (!real && uses(no_fakes))
            throw Fault{fmt::format("'{}' is a fake instruction, and those are off", spelt(taken))};
        is_fake_ |= !real;
    }

    std::string spelt(std::span<const WrittenOperand> taken) const {
        std::string text(statement_.keyword->text);
        for (const WrittenOperand& operand : taken)
            (text += &operand == taken.data() ? ' ' : ',') += operand.text;
        return text;
    }

    [[noreturn]] void refuse(std::span<const WrittenOperand> taken) const {
        if (taken.empty())
            throw Fault{fmt::format("'{}' needs operands", statement_.keyword->text), statement_.word_text()};
        const char* const end = taken.back().text.data() + taken.back().text.size();
        throw Fault{fmt::format("there is no instruction '{}'", spelt(taken)), {taken[0].text.data(), end}};
    }

    Workspace& work_;
    const Statement& statement_;
    const z80::Mnemonic mnemonic_;
    std::vector<WrittenOperand>& written_;
    std::vector<Step>& steps_;
    std::string_view unbracketed_;
    bool is_fake_ = false;
};

}  // namespace

z80::Operand half_of(z80::Operand pair, bool high) {
    using enum z80::Operand;
    switch (pair) {
        case af: return high ? a : f;
        case bc: return high ? b : c;
        case de: return high ? d : e;
        case hl: return high ? h : l;
        case ix: return high ? ixh : ixl;
        case iy: return high ? iyh : iyl;
        default: return none;
    }
}

bool add_step(std::vector<Step>& steps, z80::Mnemonic mnemonic, const WrittenOperands& operands) {
    const z80::Instruction* row =
        z80::find_instruction(mnemonic, {operands[0].kind, operands[1].kind, operands[2].kind});
    if (row == nullptr) return false;
    steps.push_back(
        {row, {operands[0].value, operands[1].value}, operands[0].extra_offset + operands[1].extra_offset});
    return true;
}

const Plan& plan_instruction(Workspace& work, const Statement& statement) {
    return Planner(work, statement).run();
}

}  // namespace vft::assembler
