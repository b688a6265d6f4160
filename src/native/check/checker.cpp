#include "native/check/checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "native/check/stack_comment.hpp"
#include "native/program/program.hpp"

namespace vft::native {
namespace {

std::string cells_text(int count) {
    return std::abs(count) == 1 ? "1 cell" : fmt::format("{} cells", std::abs(count));
}

std::string more_or_fewer(int count) { return cells_text(count) + (count > 0 ? " more" : " fewer"); }

// The rest of the line on which a word is defined.
std::string_view text_after_name(const runner::Word& word) {
    const std::string_view line = word.where.source_line;
    for (const std::string_view item : split_words(line)) {
        const auto start = static_cast<std::size_t>(item.data() - line.data());
        if (static_cast<int>(start) + 1 >= word.where.column && equal_ignoring_case(item, trim(word.name)))
            return line.substr(start + item.size());
    }
    return {};
}

class WordChecker {
public:
    WordChecker(const Program& program, const runner::CellPlaces& places, const runner::Word& word,
                Address xt)
        : program_(program),
          places_(places),
          word_(word),
          definition_(program[xt]),
          steps_(definition_.steps().list),
          name_(program.forth.name_of(xt)) {
        const Location* does = xt == word.xt ? nullptr : places.of(xt);
        const std::string_view line = does != nullptr ? std::string_view(does->source_line) : "";
        const std::size_t after_does = std::min(line.size(), to_upper(line).find("DOES>") + 5);
        heading_ = xt == word.xt ? text_after_name(word) : line.substr(after_does);
        if (trim(heading_).empty() && xt == word.xt) heading_ = places.line_after_heading(xt);
        comment_ = read_stack_comment(heading_);
    }

    std::optional<Diagnostic> check() const {
        const StackAnalysis& analysis = definition_.analysis;
        if (analysis.prying_call || analysis.prying_step || definition_.decoded.unreadable)
            return std::nullopt;
        if (analysis.returns)
            return heading_.find("R:") == std::string_view::npos ? check_returns() : std::nullopt;
        if (analysis.unknown_call &&
            (analysis.data.empty() || *analysis.unknown_call < analysis.data[0].step))
            return std::nullopt;
        return analysis.data.empty() ? check_comment() : check_balance();
    }

private:
    Location place_of(std::size_t step) const {
        const Location* place = places_.of(steps_[step].origin.cell);
        return place != nullptr ? *place : word_.where;
    }

    Diagnostic finding(Location where, const std::string& message) const {
        return {Severity::error, std::move(where), fmt::format("{}, in '{}'", message, name_)};
    }

    bool starts_counted_loop(std::size_t step) const {
        const auto closes_it = [&](const Step& later) {
            return later.kind == Step::loop && later.number == steps_[step + 1].number;
        };
        return steps_[step + 1].kind == Step::label && step > 0 && steps_[step - 1].kind == Step::to_return &&
               std::ranges::any_of(steps_, closes_it);
    }

    std::optional<Diagnostic> check_returns() const {
        const StackAnalysis& analysis = definition_.analysis;
        if (!analysis.left_on_returns) return std::nullopt;
        const std::size_t push = *analysis.left_on_returns;
        const std::size_t seen = analysis.returns->step;
        if (starts_counted_loop(push)) {
            if (steps_[seen].kind != Step::exit) return std::nullopt;
            return finding(place_of(seen), "EXIT inside a counted loop needs UNLOOP first")
                .note(place_of(push), "the loop starts here");
        }
        const bool is_exit = steps_[seen].kind == Step::exit;
        return finding(place_of(push), "this cell stays on the return stack, with no R> to take it")
            .note(place_of(seen),
                  is_exit ? "it is still there when the word ends" : "here that meets a path without it");
    }

    // The IF whose ELSE is this jump; for any other step, itself.
    std::size_t start_of_choice(std::size_t step) const {
        if (steps_[step].kind != Step::jump || steps_[step + 1].kind != Step::label) return step;
        for (std::size_t earlier = 0; earlier < step; ++earlier) {
            if (steps_[earlier].kind == Step::jump_if_zero &&
                steps_[earlier].number == steps_[step + 1].number)
                return earlier;
        }
        return step;
    }

    std::optional<Diagnostic> check_balance() const {
        const std::vector<Imbalance>& all = definition_.analysis.data;
        const Imbalance& first = all.front();
        const auto may_make_up = [&first](const Imbalance& other) {
            return (other.cells > 0) != (first.cells > 0);
        };
        const std::string_view cause =
            program_.forth.known_name(program_.forth.cell(steps_[first.other].origin.cell));
        const bool has_alternatives =
            comment_ && (comment_->varies || comment_->text.find('|') != std::string::npos);
        if (has_alternatives || definition_.analysis.unknown_call || cause == "?DUP" || cause == "-DUP" ||
            std::ranges::any_of(all, may_make_up))
            return std::nullopt;
        const Step& second = steps_[first.step];
        const auto needs_more_turns = [&](const Effect& reading) {
            return (reading.gives - reading.takes - definition_.analysis.change) * first.cells > 0;
        };
        if (second.kind == Step::loop && comment_ &&
            std::ranges::any_of(comment_->readings, needs_more_turns))
            return std::nullopt;
        if (second.kind == Step::exit) {
            return finding(place_of(first.other),
                           fmt::format("this way out leaves {} than another", more_or_fewer(-first.cells)))
                .note(place_of(first.step), "the other is here");
        }
        if (second.kind != Step::label && definition_.steps().label_places()[second.number] < first.step)
            return finding(place_of(first.step),
                           fmt::format("each turn of this loop {} {}", first.cells > 0 ? "leaks" : "uses up",
                                       cells_text(first.cells)));
        const std::size_t choice = start_of_choice(first.other);
        const int cells = choice == first.other ? first.cells : -first.cells;
        const std::string_view subject = steps_[choice].kind == Step::jump_if_zero ? "true" : "not taken";
        return finding(place_of(choice), fmt::format("the stack has {} when this branch is {} than otherwise",
                                                     more_or_fewer(cells), subject));
    }

    // The comment of an immediate word tells of what it compiles.
    std::optional<Diagnostic> check_comment() const {
        const std::optional<Effect>& effect = definition_.effect();
        if (!comment_ || !effect || definition_.xt != word_.xt ||
            program_.forth.dictionary().is_immediate(word_) || comment_->allows(*effect))
            return std::nullopt;
        return Diagnostic{Severity::error, word_.where,
                          fmt::format("'{}' takes {} and leaves {}, but its comment says {}", name_,
                                      cells_text(effect->takes), effect->gives, comment_->text)};
    }

    const Program& program_;
    const runner::CellPlaces& places_;
    const runner::Word& word_;
    const Definition& definition_;
    const std::vector<Step>& steps_;
    std::string name_;
    std::string_view heading_;  // the line's text after the name
    std::optional<StackComment> comment_;
};

// What the children of a defining word run.
std::set<Address> does_parts(const Program& program, Address xt) {
    std::set<Address> parts;
    for (const Step& step : program[xt].steps().list) {
        const Address after = step.origin.cell + 2;
        if (step.kind == Step::call && program.forth.known_name(step.number) == "_DOES>_" &&
            program.forth.is_xt(after))
            parts.insert(after);
    }
    return parts;
}

}  // namespace

Checker::Checker(runner::Inspector& inspector) : inspector_(inspector), places_(inspector) {
    inspector.sources.on_new_word([this](const runner::Word& word) { fresh_.insert(word.xt); });
}

std::vector<Diagnostic> Checker::check(const std::function<bool(const runner::Word&)>& is_wanted) {
    inspector_.sources.take_new_words();
    const LoadedForth forth(inspector_);
    std::set<Address> xts = std::exchange(fresh_, {});
    std::erase_if(xts, [&](Address xt) {
        const runner::Word* word = forth.dictionary().at(xt);
        return word == nullptr || forth.kind_of(xt) != WordKind::colon || !is_wanted(*word);
    });
    Program program = gather_program(forth, xts);
    for (const Address xt : std::set(xts)) xts.merge(does_parts(program, xt));
    add_to_program(program, xts);
    infer_behaviour(program);
    std::vector<Diagnostic> findings;
    for (const Address xt : xts) {
        if (auto finding = WordChecker(program, places_, *forth.dictionary().containing(xt), xt).check())
            findings.push_back(std::move(*finding));
    }
    return findings;
}

}  // namespace vft::native
