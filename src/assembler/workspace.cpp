#include "assembler/workspace.hpp"

#include "assembler/directives/directives.hpp"
#include "assembler/extension.hpp"
#include "assembler/limits.hpp"
#include "assembler/settings.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

constexpr std::size_t steps_for_a_search = 100;
constexpr std::size_t steps_for_a_vain_search = 50'000;  // it has read each folder, for other letter cases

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

// A long instruction is seldom written twice, and a table that held them all would outgrow the cache.
Statement& Workspace::statement_in_file(const Piece& piece, std::uint16_t syntax) {
    constexpr std::size_t longest_common = 14;
    if (piece.text.size() > longest_common) {
        const Statement made = read_head(piece.text, piece.in_column_1, syntax);
        if (made.keyword != nullptr) return arena.make(made);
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

const std::optional<fs::path>& Workspace::find(const FileName& file, const SourceFile* from) {
    const auto [entry, is_new] = found_.try_emplace({from, file.name, file.own_folder_last});
    if (!is_new) return entry->second;
    std::vector<fs::path> folders = options.include_folders;
    folders.push_back(options.working_folder);
    if (from != nullptr) {
        folders.insert(file.own_folder_last ? folders.end() : folders.begin(),
                       path_from_utf8(from->name()).parent_path());
    }
    for (const fs::path& folder : folders) {
        std::error_code ignored;
        budget.spend(steps_for_a_search);
        const std::optional<fs::path> path = find_file(folder, file.name);
        if (!path || !fs::is_regular_file(*path, ignored)) continue;
        // Folding "link/.." away would name another file.
        const fs::path tidy = path->lexically_normal();
        return entry->second = fs::equivalent(tidy, *path, ignored) ? tidy : *path;
    }
    budget.spend(steps_for_a_vain_search);
    return entry->second;
}

void Workspace::depend_on(const fs::path& path) {
    if (!sources_.contains(path) || !binaries_.contains(path)) dependencies_.push_back(path);
}

const SourceFile& Workspace::source(const fs::path& path, const std::optional<std::string>& text) {
    if (const auto found = sources_.find(path); found != sources_.end()) return found->second;
    const auto added =
        sources_.emplace(path, text ? SourceFile(path_to_utf8(path), *text) : SourceFile::load(path));
    const SourceFile& file = added.first->second;
    if (!text) depend_on(path);
    budget.hold(file.text().size() + sizeof(std::uint32_t) * file.line_count());
    return file;
}

const Bytes& Workspace::binary(const fs::path& path) {
    if (const auto found = binaries_.find(path); found != binaries_.end()) return found->second;
    const auto added = binaries_.emplace(path, read_file(path, limits::binary_bytes));
    depend_on(path);
    budget.hold(added.first->second.size());
    return added.first->second;
}

// Only the system knows whether two paths lead to one file. Sizes keep down the pairs to ask it about.
std::vector<fs::path> Workspace::sources_among(const std::deque<OutputFile>& files) const {
    std::error_code absent;
    std::multimap<std::uintmax_t, const fs::path*> by_size;
    for (const auto& entry : sources_) by_size.emplace(fs::file_size(entry.first, absent), &entry.first);
    std::vector<fs::path> found;
    for (const OutputFile& file : files) {
        const auto [first, end] = by_size.equal_range(fs::file_size(file.path, absent));
        const auto is_same = [&](const auto& entry) {
            return fs::equivalent(*entry.second, file.path, absent);
        };
        if (!absent && std::any_of(first, end, is_same)) found.push_back(file.path);
    }
    return found;
}

const CutFile& Workspace::pieces(const SourceFile& file) {
    if (const auto found = pieces_.find(&file); found != pieces_.end()) return found->second;
    return pieces_[&file] = cut_into_pieces(file, cutting_, arena, budget);
}

}  // namespace vft::assembler
