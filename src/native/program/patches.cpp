#include "native/program/patches.hpp"

namespace vft::native {
namespace {

bool is_fixed_constant(const Program& program, Address body) {
    const runner::Word* word = program.forth.dictionary().containing(body);
    return word != nullptr && program.forth.body_of(word->xt) == body &&
           program.forth.kind_of(word->xt) == WordKind::constant && !program.finds_names &&
           !program.pointers.to_xts.contains(word->xt) && !program.pointers.to_bodies.contains(word->xt);
}

}  // namespace

void find_patches(Program& program) {
    const Address to_body = program.forth.kernel_xt(">BODY");
    Pointers& pointers = program.pointers;
    for (const auto& [xt, word] : program.words) {
        const std::vector<Step>& list = word.steps().list;
        for (std::size_t index = 0; index < list.size() && !program.forth.is_kernel(xt); ++index) {
            const auto literal_before = [&](std::size_t distance) {
                const bool is_there = index >= distance && list[index - distance].kind == Step::literal;
                return is_there ? static_cast<Address>(list[index - distance].number) : Address{0};
            };
            if (list[index].is(Op::add) && literal_before(1) != 0 &&
                pointers.to_xts.contains(literal_before(2)))
                pointers.to_bodies.insert(literal_before(2));
            if (list[index].kind != Step::call || list[index].number != to_body) continue;
            if (literal_before(1) != 0) {
                pointers.to_bodies.insert(literal_before(1));
            } else {
                pointers.to_bodies.insert(pointers.to_xts.begin(), pointers.to_xts.end());
            }
        }
    }
}

bool may_be_patched(const Program& program, Address xt) {
    const runner::Word* word = program.forth.dictionary().containing(xt);
    return word != nullptr && program.forth.kind_of(xt) == WordKind::colon &&
           program.pointers.to_bodies.contains(word->xt);
}

void fold_constants(Program& program) {
    for (auto& entry : program.words) {
        std::vector<Step> folded;
        for (const Step& step : entry.second.steps().list) {
            if (step.is(Op::fetch) && !folded.empty() && folded.back().kind == Step::literal &&
                is_fixed_constant(program, folded.back().number)) {
                folded.back().number = program.forth.cell(folded.back().number);
            } else {
                folded.push_back(step);
            }
        }
        entry.second.steps().list = std::move(folded);
    }
}

}  // namespace vft::native
