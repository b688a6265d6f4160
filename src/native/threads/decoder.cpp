#include "native/threads/decoder.hpp"

#include <algorithm>

#include "base/files/files.hpp"
#include "native/threads/idioms.hpp"
#include "native/threads/phrases.hpp"

namespace vft::native {
namespace {

constexpr std::size_t most_cells = 16384;

// The single words of inc/ have their usual meanings. A package, such as a dialect, may give a name another.
bool has_usual_meaning(const runner::Word& word) {
    const fs::path folder = path_from_utf8(word.where.file).parent_path().filename();
    return folder.empty() || folder == "inc";
}

std::string_view phrase_name(const LoadedForth& forth, Address xt) {
    const std::string_view name = forth.known_name(xt);
    if (!has_phrase(name) || !has_usual_meaning(*forth.dictionary().at(xt))) return {};
    return forth.kind_of(xt) == WordKind::machine_code || name.starts_with("DEFER") ? name : "";
}

// A synonym is a jump to an earlier word.
std::optional<Address> alias_target(const LoadedForth& forth, Address xt) {
    if (!forth.is_users(xt) || forth.kind_of(xt) != WordKind::machine_code) return std::nullopt;
    const z80::Decoded first = forth.instruction_at(xt);
    const auto target = static_cast<Address>(first.values[0]);
    const bool is_jump = first.instruction == z80::find_instruction(z80::Mnemonic::jp, {z80::Operand::word});
    return is_jump && target < xt && forth.dictionary().at(target) != nullptr ? std::optional(target)
                                                                              : std::nullopt;
}

class ThreadDecoder {
public:
    ThreadDecoder(const LoadedForth& forth, bool reads_prefixes)
        : forth_(forth), reads_prefixes_(reads_prefixes) {}

    Decoded decode(Address start) {
        for (waiting_ = {start}; !waiting_.empty();) {
            const Address address = waiting_.back();
            waiting_.pop_back();
            if (!pieces_.contains(address)) read_piece(address);
        }
        join_pieces(start);
        rewrite_idioms(result_.steps, forth_);
        return std::move(result_);
    }

private:
    // One word of the thread, with its operands.
    struct Piece {
        std::vector<Step> steps;
        std::optional<Address> next;
    };

    int label_at(Address address) {
        const auto [found, is_new] = labels_.try_emplace(address, result_.steps.labels);
        if (is_new) result_.steps.new_label();
        return found->second;
    }

    void read_piece(Address address) {
        Steps& steps = result_.steps;
        const Address xt = forth_.cell(address);
        Address next = address + 2;
        result_.cells.insert(address);
        if (!forth_.is_xt(xt) || pieces_.size() >= most_cells) {
            result_.unreadable = address;
            steps.list.push_back({.kind = Step::exit, .origin = {address}});
        } else if (const runner::Word* word = forth_.dictionary().at(xt)) {
            for (const runner::Word* part : forth_.dictionary().unfused(*word))
                next = read_word(part->xt, {address}, next);
        } else {
            append_use(steps, xt, forth_, {address});
        }
        Piece& piece = pieces_[address] = {std::exchange(steps.list, {})};
        if (!piece.steps.empty() && !piece.steps.back().falls_through()) return;
        piece.next = next;
        waiting_.push_back(next);
    }

    // Gives the address past the word's operand.
    Address read_word(Address xt, Origin origin, Address operand) {
        Steps& steps = result_.steps;
        const std::string_view name = forth_.known_name(xt);
        if (name == "LIT" || name == "(SELDOM)") {
            const Step::Kind kind = name == "LIT" ? Step::literal : Step::call;
            steps.list.push_back({.kind = kind, .number = forth_.cell(operand), .origin = origin});
            return operand + 2;
        }
        if (name == "(STUB)" || name == "_DOES>_" || name == "(;CODE)") {  // each ends the word that runs it
            append_use(steps, xt, forth_, origin);
            append_phrase(steps, "EXIT", forth_, origin);
            return operand;
        }
        if (!phrase_name(forth_, xt).empty() && phrase_branches(name)) {
            const Address target = operand + forth_.cell(operand);
            waiting_.push_back(target);
            append_phrase(steps, name, forth_, {operand}, label_at(target));
            return operand + 2;
        }
        if (const std::optional<Address> resume = read_prefix(xt, origin, operand)) return *resume;
        append_use(steps, xt, forth_, origin);
        return operand;
    }

    // Words such as (.") start by taking data from their caller's thread and stepping over it. That much is
    // worked out here, and the rest of the word is spliced in.
    std::optional<Address> read_prefix(Address xt, Origin origin, Address data) {
        if (!reads_prefixes_ || forth_.kind_of(xt) != WordKind::colon) return std::nullopt;
        const std::string_view first = forth_.known_name(forth_.cell(forth_.body_of(xt)));
        if (first != "R>" && first != "R@") return std::nullopt;
        Decoded callee = ThreadDecoder(forth_, false).decode(forth_.body_of(xt));
        const std::optional<Prefix> prefix = run_prefix(callee.steps, data, forth_);
        if (!prefix || callee.unreadable) return std::nullopt;
        for (const Cell cell : prefix->stack)
            result_.steps.list.push_back({.kind = Step::literal, .number = cell, .origin = origin});
        for (Step& step : callee.steps.list) step.origin = origin;
        result_.steps.splice(callee.steps, prefix->length);
        result_.prefixes.insert(xt);
        return prefix->resume;
    }

    void join_pieces(Address start) {
        std::vector<Step>& list = result_.steps.list;
        const auto is_followed = [this](auto piece) {
            return std::next(piece) != pieces_.end() && std::next(piece)->first == piece->second.next;
        };
        if (pieces_.begin()->first != start) list.push_back({Step::jump, label_at(start)});
        for (auto piece = pieces_.begin(); piece != pieces_.end(); ++piece) {
            if (piece->second.next && !is_followed(piece))
                piece->second.steps.push_back({Step::jump, label_at(*piece->second.next)});
        }
        for (const auto& [address, piece] : pieces_) {
            if (const auto label = labels_.find(address); label != labels_.end())
                list.push_back({.kind = Step::label, .number = label->second, .origin = {address}});
            list.insert(list.end(), piece.steps.begin(), piece.steps.end());
        }
    }

    const LoadedForth& forth_;
    bool reads_prefixes_;
    std::map<Address, Piece> pieces_;
    std::map<Address, int> labels_;
    std::vector<Address> waiting_;
    Decoded result_;
};

}  // namespace

void append_use(Steps& steps, Address xt, const LoadedForth& forth, Origin origin) {
    const auto add = [&](Step::Kind kind, int number) {
        steps.list.push_back({.kind = kind, .number = number, .origin = origin});
    };
    if (const std::string_view name = phrase_name(forth, xt); !name.empty() && !phrase_branches(name))
        return append_phrase(steps, name, forth, origin);
    if (const std::optional<Address> original = alias_target(forth, xt))
        return append_use(steps, *original, forth, origin);
    const WordKind kind = forth.kind_of(xt);
    const Address body = forth.body_of(xt);
    // A dialect may have pointed a kernel word's code field at a word of its own.
    const bool is_redirected = kind == WordKind::does_child && forth.is_kernel(xt);
    if (kind == WordKind::colon || kind == WordKind::machine_code || is_redirected)
        return add(Step::call, xt);
    add(Step::literal,
        kind == WordKind::user_variable ? forth.system().user_area() + forth.byte(body) : body);
    if (kind == WordKind::constant) append_phrase(steps, "@", forth, origin);
    if (kind == WordKind::deferred) append_phrase(steps, "@ EXECUTE", forth, origin);
    if (kind == WordKind::does_child) add(Step::call, forth.action_of(xt));
}

Decoded decode_word(const LoadedForth& forth, Address xt) {
    if (forth.kind_of(xt) == WordKind::colon) return ThreadDecoder(forth, true).decode(forth.body_of(xt));
    Decoded decoded;
    if (forth.kind_of(xt) == WordKind::does_child) {
        decoded.steps.list = {{.kind = Step::literal, .number = forth.body_of(xt), .origin = {xt}},
                              {.kind = Step::call, .number = forth.action_of(xt), .origin = {xt}}};
    } else {
        append_use(decoded.steps, xt, forth, {xt});
    }
    append_phrase(decoded.steps, "EXIT", forth, {xt});
    return decoded;
}

}  // namespace vft::native
