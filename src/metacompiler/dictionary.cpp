#include "metacompiler/dictionary.hpp"

#include <fmt/core.h>

#include <unordered_set>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "metacompiler/parsing.hpp"

namespace vft::metacompiler {
namespace {

constexpr unsigned end_mark = 0x80;
constexpr unsigned immediate_bit = 0x40;
constexpr unsigned smudge_bit = 0x20;
constexpr std::size_t max_name_length = 31;
constexpr int heap_page_size = memory_size - heap_window;

bool can_see(Author seeker, const Entry& entry) {
    if (seeker == Author::kernel) return entry.author == Author::kernel;
    return !(entry.hidden && entry.author == Author::kernel);
}

}  // namespace

Dictionary::Dictionary(Target& target, Steps& steps, std::vector<Foresight> last_pass)
    : target_(target), steps_(steps), last_pass_(std::move(last_pass)) {
    if (target.heap_headers()) target.set(User::hp, target.symbol_or("heap_start", 2) % heap_page_size);
}

Entry& Dictionary::add(Entry entry) {
    if (entries_.size() == limits::words)
        throw Fault{fmt::format("there are more than {} words", limits::words)};
    entry.start = target_.here();
    entry.vocabulary = vocabulary_in(User::current);
    if (!entry.hidden) lay_header(entry);
    entry.xt = target_.here();

    Entry& added = entries_.emplace_back(std::move(entry));
    const std::string key = to_upper(added.name);
    by_name_[key].push_back(&added);
    const Entry*& owner = by_xt_[added.xt];
    if (!owner || !owner->primitive) owner = &added;
    resolve_references_to(added, key);
    return added;
}

Entry& Dictionary::latest() {
    if (entries_.empty()) throw Fault{"no word has been defined yet"};
    return entries_.back();
}

void Dictionary::make_immediate(Entry& entry) {
    entry.immediate = true;
    write_flags(entry);
}

void Dictionary::toggle_smudge(Entry& entry) {
    entry.smudged = !entry.smudged;
    write_flags(entry);
}

void Dictionary::write_flags(const Entry& entry) {
    if (!entry.hidden) target_.store_byte(entry.name_field, name_field_bytes(entry).front());
}

Bytes Dictionary::name_field_bytes(const Entry& entry) const {
    Bytes field = to_target_text(entry.name);
    if (field.size() > max_name_length)
        throw Fault{
            fmt::format("this name has {} characters, and the most is {}", field.size(), max_name_length)};
    for (const auto code : field)
        if (code & end_mark) throw Fault{"a name cannot hold a block graphic"};
    const unsigned flags = (entry.immediate ? immediate_bit : 0) | (entry.smudged ? smudge_bit : 0);
    const auto count = low_byte(end_mark | flags | static_cast<unsigned>(field.size()));
    field.back() |= end_mark;
    field.insert(field.begin(), count);
    return field;
}

void Dictionary::lay_header(Entry& entry) {
    Bytes header = name_field_bytes(entry);
    append_word(header, entry.vocabulary ? target_.fetch(entry.vocabulary) : newest_link_);
    if (target_.heap_headers()) {
        lay_heap_header(entry, std::move(header));
    } else {
        entry.name_field = target_.here();
        for (const auto byte : header) target_.comma_byte(byte);
    }
    const Cell link = link_to(entry.name_field);
    if (!entry.vocabulary) newest_link_ = link;
    // A user's vocabulary chains to FORTH's, so from then on FORTH's own cell has to be right.
    if (entry.vocabulary || (entry.author != Author::kernel && forth_cell()))
        target_.store(entry.vocabulary ? entry.vocabulary : forth_cell(), link);
}

void Dictionary::lay_heap_header(Entry& entry, Bytes header) {
    const int pointer = target_.get(User::hp);
    const int xt_pointer = pointer + static_cast<int>(header.size());
    const int end = xt_pointer + 2;
    if (end > heap_page_size)
        throw Fault{"the first heap page is full: there is no room for this word's name"};
    target_.comma(to_cell(xt_pointer));
    append_word(header, target_.here());
    entry.name_field = to_cell(heap_window + pointer);
    Cell address = entry.name_field;
    for (const auto byte : header) target_.store_byte(address++, byte);
    target_.set(User::hp, to_cell(end));
}

Cell Dictionary::link_to(Cell name_field) const {
    return target_.heap_headers() ? to_cell(name_field - heap_window) : name_field;
}

Cell Dictionary::forth_cell() const {
    const Entry* forth = kernel_word("FORTH");
    return forth ? to_cell(target_.body_of(forth->xt) + 2) : 0;
}

void Dictionary::enter_forth_vocabulary() {
    target_.set(User::context, forth_cell());
    target_.set(User::current, forth_cell());
    if (forth_cell()) target_.store(forth_cell(), newest_link_);
}

Cell Dictionary::vocabulary_in(User variable) const {
    const Cell cell = target_.get(variable);
    return cell == 0 || cell == forth_cell() ? 0 : cell;
}

const Entry* Dictionary::find(std::string_view name, Author seeker) const {
    const auto found = by_name_.find(to_upper(name));
    if (found == by_name_.end()) return nullptr;
    steps_.spend(found->second.size() / 8);
    const Entry* oldest = found->second.front();
    if (seeker == Author::kernel && oldest->concealed && !oldest->smudged) return oldest;
    for (const Cell vocabulary : {vocabulary_in(User::context), Cell{0}, vocabulary_in(User::current)})
        for (auto entry = found->second.rbegin(); entry != found->second.rend(); ++entry)
            if ((*entry)->vocabulary == vocabulary && !(*entry)->smudged && can_see(seeker, **entry))
                return *entry;
    return nullptr;
}

const Entry* Dictionary::kernel_word(std::string_view name) const {
    const auto found = by_name_.find(to_upper(name));
    if (found == by_name_.end()) return nullptr;
    for (const Entry* entry : found->second)
        if (entry->author == Author::kernel) return entry;
    return nullptr;
}

const Entry* Dictionary::at(Cell xt) const {
    const auto found = by_xt_.find(xt);
    return found == by_xt_.end() ? nullptr : found->second;
}

void Dictionary::wait_for(Reference reference) {
    if (references_.size() == limits::forward_references)
        throw Fault{fmt::format("names are used more than {} times before they are defined",
                                limits::forward_references)};
    waiting_[to_upper(reference.name)].push_back(references_.size());
    references_.push_back(std::move(reference));
}

void Dictionary::refer_forward(std::string_view name, Span where, Author seeker, Cell cell,
                               bool may_be_immediate) {
    wait_for({std::string(name), where, seeker, cell, may_be_immediate});
}

Foresight Dictionary::foresee(std::string_view name, Span where, Author seeker) {
    wait_for({std::string(name), where, seeker, std::nullopt, true});
    const std::size_t index = foreseen_++;
    return index < last_pass_.size() ? last_pass_[index] : Foresight{};
}

bool Dictionary::will_define(std::string_view name, Author seeker) {
    const bool was_defined = foresee(name, {}, seeker).xt != 0;
    references_.back().may_be_missing = true;
    return was_defined;
}

void Dictionary::resolve_references_to(const Entry& entry, const std::string& key) {
    const auto found = waiting_.find(key);
    if (found == waiting_.end()) return;
    std::erase_if(found->second, [&](std::size_t index) {
        Reference& reference = references_[index];
        if (!can_see(reference.seeker, entry)) return false;
        if (target_.in_heap_page() && reference.cell && *reference.cell < heap_window)
            throw Fault{fmt::format("{} is hidden and seldom used, so it must be defined first", entry.name),
                        reference.where, "it is used here"};
        reference.word = &entry;
        if (reference.cell) target_.store(*reference.cell, entry.xt);
        return true;
    });
}

std::vector<Foresight> Dictionary::foresight() const {
    std::vector<Foresight> learnt;
    for (const auto& reference : references_) {
        if (reference.cell) continue;
        learnt.push_back(reference.word ? Foresight{reference.word->xt, reference.word->immediate}
                                        : Foresight{});
    }
    return learnt;
}

std::string Dictionary::explain_unknown(std::string_view name, Author seeker) const {
    const std::string message = fmt::format("{} is undefined", name);
    // A no-break space looks like a blank, but joins two words into one.
    for (std::string_view rest = name; !rest.empty();) {
        if (const char32_t character = take_character(rest); !to_spectrum(character))
            return message + "; the Spectrum has no character " + describe_character(character);
    }
    std::vector<std::string> names;
    for (const auto& entry : entries_) {
        if (!can_see(seeker, entry)) continue;
        if (equal_ignoring_case(entry.name, name))
            return message + " here; a word calls itself by RECURSE, and is found only in its vocabulary";
        names.push_back(entry.name);
    }
    return message + did_you_mean(name, names);
}

void Dictionary::report_unresolved() const {
    std::unordered_set<std::string> reported;
    for (const auto& reference : references_) {
        const bool too_late = reference.word && reference.word->immediate && !reference.may_be_immediate;
        if ((reference.word || reference.may_be_missing) && !too_late) continue;
        if (reported.size() == limits::unknown_names) return;
        if (!reported.insert(to_upper(reference.name)).second) continue;
        Diagnostic diagnostic{Severity::error, reference.where.location()};
        if (too_late) {
            diagnostic.message =
                fmt::format("{} is immediate, so it must be defined before this use", reference.name);
            diagnostic.note(reference.word->where.location(), "it is defined here");
        } else {
            diagnostic.message = explain_unknown(reference.name, reference.seeker);
        }
        target_.host().report(std::move(diagnostic));
    }
}

}  // namespace vft::metacompiler
