#include "native/report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "native/compiler.hpp"
#include "native/program/plan.hpp"

namespace vft::native {
namespace {

std::string why_open(const Program& program, const Definition& word) {
    if (!word.unknown_callee) return "the depth of the stack depends on the path taken";
    return fmt::format("the stack effect of '{}' is not fixed", program.forth.name_of(*word.unknown_callee));
}

}  // namespace

void Report::add(const Compiled& compiled) {
    const std::scoped_lock lock(mutex_);
    const Program& program = compiled.program;
    for (const auto& [xt, word] : program.words) {
        const runner::Word* known = program.forth.dictionary().containing(xt);
        if (!word.has_steps || known == nullptr || program.forth.is_kernel(xt)) continue;
        const std::string name = program.forth.name_of(xt);
        Fate fate{known->where, word.is_compiled()};
        if (!word.is_compiled()) {
            fate.remark = fmt::format("'{}' stays threaded: {}", name, word.stays_threaded);
        } else if (!word.effect()) {
            fate.remark = fmt::format("'{}' is compiled, but keeps its cells on the stack: {}", name,
                                      why_open(program, word));
        }
        lacks_room_ = lacks_room_ || word.stays_threaded == no_room;
        words_[{known->where.file, known->where.line, name}] = std::move(fate);
    }
    most_bytes_ = std::max(most_bytes_, compiled.bytes.size());
    if (!compiled.bytes.empty()) assembly_ = compiled.assembly;
}

std::vector<Diagnostic> Report::notes(bool explains) const {
    std::vector<Diagnostic> notes;
    if (!explains) {
        if (lacks_room_)
            notes.push_back(
                {Severity::warning, {}, "there is no room to compile every word; --explain says which"});
        return notes;
    }
    int compiled = 0;
    for (const auto& entry : words_) {
        const Fate& fate = entry.second;
        compiled += fate.is_compiled ? 1 : 0;
        if (!fate.remark.empty()) notes.push_back({Severity::note, fate.where, fate.remark});
    }
    for (const std::string& remark : remarks_) notes.push_back({Severity::note, {}, remark});
    notes.push_back(
        {Severity::note,
         {},
         fmt::format("{} of {} words are compiled, in {} bytes", compiled, words_.size(), most_bytes_)});
    return notes;
}

}  // namespace vft::native
