// Replacing the names of defines and macro parameters in the text of a statement.
#pragma once

#include <array>
#include <deque>
#include <map>

#include "assembler/syntax/names.hpp"

namespace vft::assembler {

struct Pass;

struct Define {
    std::string_view text;
    std::vector<std::string_view> items;
    bool is_array = false;
    std::string (*compute)(Pass&) = nullptr;  // for such as __LINE__
    const Piece* where = nullptr;
};

class Substitution {
public:
    explicit Substitution(Pass& pass);
    ~Substitution();
    Substitution(const Substitution&) = delete;
    Substitution& operator=(const Substitution&) = delete;

    // The text must last as long as the pass.
    void define(Name& name, Define meaning);
    void extend_array(Name& name, const std::vector<std::string_view>& items);
    void undefine(Name& name);
    void undefine_all();
    void expect_parameter(const Name& name);
    int take_count() { return counter_++; }  // for __COUNTER__

    // The same whenever the same defines are in force.
    std::uint64_t state() const { return state_; }

    struct Outcome {
        std::string_view text;  // if changed, it lasts until the next call
        bool changed = false;
        bool repeatable = true;  // false if it depends on more than the defines and the arguments
    };

    Outcome apply(std::string_view text, bool arguments_only);

private:
    struct Match {
        std::size_t begin = 0;
        std::size_t end = 0;
        const Name* name = nullptr;
    };

    bool may_hold_name(std::string_view text) const;
    bool replace_all(std::string_view text, std::string& result, int depth);
    bool replace_once(std::string_view text, std::string& result, int depth);
    Match find_in_word(std::string_view text, std::size_t begin, std::size_t from, std::size_t end,
                       bool shielded) const;
    const Name* replaceable(std::string_view text, bool shielded) const;
    std::size_t append_item(std::string_view text, const Match& match, std::string& result, int depth);

    Pass& pass_;
    std::map<Name*, Define> defines_;
    std::uint64_t state_ = 0;
    int counter_ = 0;
    // Most words can be passed over without a look-up.
    std::array<bool, 256> first_letters_{};
    std::array<bool, 256> lengths_{};
    bool all_start_with_underscore_ = true;  // as the predefined ones do
    std::string result_;
    std::deque<std::string> drafts_;  // one for each depth of array index
    bool arguments_only_ = false;
    bool repeatable_ = true;
};

}  // namespace vft::assembler
