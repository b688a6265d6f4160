#include "assembler/workspace.hpp"

#include "assembler/directives/directives.hpp"
#include "assembler/extension.hpp"
#include "assembler/settings.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

std::uint64_t hash_of(const Expansion& key) {
    return mix_hash(mix_hash(mix_hash(mix_hash(0, key.outer), key.call), key.definition), key.first);
}

}  // namespace

Workspace::Workspace(const Options& chosen) : options(chosen) {
    for (const std::span<const Directive> group : all_directives()) {
        for (const Directive& directive : group) {
            for (const std::string_view spelling : split_words(directive.spellings)) {
                names.for_both_cases(spelling, [&directive](Name& name) { name.directive = &directive; });
            }
        }
    }
    if (options.extension != nullptr) cutting_.verbatim_words = options.extension->directives();
    cutting_.keep_empty_lines = !options.listing_file.empty() || !options.sld_file.empty();
}

Name* Workspace::keyword_spelt(Name& word, std::uint16_t syntax) const {
    if (word.directive != nullptr || word.is_mnemonic) return &word;
    const bool dotted = word.text[0] == '.';
    const std::string_view bare = word.text.substr(dotted ? 1 : 0);
    Name* name = (syntax & ignore_case) != 0 ? names.find(to_lower(bare))
                 : dotted                    ? names.find(bare)
                                             : nullptr;
    return name != nullptr && (name->directive != nullptr || (name->is_mnemonic && !dotted)) ? name : nullptr;
}

Statement& Workspace::statement(std::string_view text, bool lasts, bool in_column_1, std::uint16_t syntax) {
    const std::uint64_t hash = hash_text(text) + syntax;
    Statement* known = statements_.find(hash, [&](const Statement& other) {
        return other.text == text && other.syntax == syntax && other.in_column_1 == in_column_1;
    });
    if (known != nullptr) return *known;
    return statements_.add(hash,
                           arena.make(read_head(lasts ? text : arena.copy_text(text), in_column_1, syntax)));
}

// A label or a long instruction is seldom written twice, and a table that held them all would outgrow the
// cache.
Statement& Workspace::statement_in_file(const Piece& piece, std::uint16_t syntax) {
    constexpr std::size_t longest_common = 12;
    if (piece.text.size() > longest_common ||
        (piece.in_column_1 && !piece.text.empty() && !is_blank(piece.text[0]))) {
        const Statement made = read_head(piece.text, piece.in_column_1, syntax);
        if (made.keyword != nullptr || made.word == nullptr) return arena.make(made);
    }
    return statement(piece.text, true, piece.in_column_1, syntax);
}

Statement Workspace::read_head(std::string_view text, bool in_column_1, std::uint16_t syntax) {
    Statement made{text};
    Head head = parse_head(made.text, in_column_1);
    if ((syntax & directives_in_column_1) != 0 && !head.label.empty() && !head.label_has_colon) {
        const Name* keyword = keyword_spelt(names.intern(head.label), syntax);
        const bool is_repeat = head.label[0] == '.' && plain_decimal(head.label.substr(1));
        const bool is_directive = keyword != nullptr && keyword->directive != nullptr;
        if (is_repeat || (is_directive && !equal_ignoring_case(keyword->text, "end")))
            head = parse_head(made.text, false);
    }
    if (!head.label.empty()) made.label = &names.intern(head.label);
    if (!head.word.empty()) made.word = &names.intern(head.word);
    if (!head.word.empty()) made.keyword = keyword_spelt(*made.word, syntax);
    made.rest_offset = static_cast<std::uint32_t>(made.text.size() - head.rest.size());
    made.syntax = syntax;
    made.label_offset = static_cast<std::int8_t>(head.label_offset);
    made.in_column_1 = in_column_1;
    made.bypasses_macros = head.bypasses_macros;
    return made;
}

Expansion* Workspace::find_expansion(const Expansion& key) const {
    return expansions_.find(hash_of(key),
                            [&key](const Expansion& other) { return other.has_origin_of(key); });
}

Expansion& Workspace::add_expansion(const Expansion& key, std::size_t piece_count) {
    Expansion& made = arena.make(key);
    made.slots = arena.make_array<Expansion::Slot>(piece_count).data();
    return expansions_.add(hash_of(key), made);
}

const CutFile& Workspace::pieces(const SourceFile& file) {
    if (const auto found = pieces_.find(&file); found != pieces_.end()) return found->second;
    return pieces_[&file] = cut_into_pieces(file, cutting_, arena, budget);
}

}  // namespace vft::assembler
