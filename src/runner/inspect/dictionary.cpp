#include "runner/inspect/dictionary.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "language/headers.hpp"

namespace vft::runner {
namespace {

constexpr std::size_t most_headers = 16384;  // more than fit, so a chain that goes round ends
constexpr std::size_t most_vocabularies = 64;

}  // namespace

Dictionary::Dictionary(ForthSystem& system, const language::SymbolMap& map) : system_(system) {
    const std::optional<language::Layout> layout = language::read_layout(map);
    heap_headers_ = layout ? layout->headers == language::Headers::heap : system.machine().is_next();
    if (!layout && !read_header(system[Origin::newest_name])) heap_headers_ = false;
    read_kernel(map);
    const Word* dup = kernel_word("DUP");
    if (dup == nullptr) throw Error(ExitStatus::fault, "the image's dictionary cannot be read");
    const bool looks_indirect = system.cell(dup->xt) == dup->xt + 2;
    system.set_threading(layout           ? layout->threading
                         : looks_indirect ? Threading::indirect
                                          : Threading::direct);
    if (const Word* rp_fetch = kernel_word("RP@")) system.read_rp_fetch(rp_fetch->xt);
    do_colon_ = action_named({"QUIT"});
    do_constant_ = action_named({"B/BUF"});
    do_variable_ = action_named({"FUSING", "BLK-FH", "BLK-FNAME"});
    do_user_ = action_named({"FLD"});
    do_variable_ = map.label("do_variable").value_or(do_variable_);
    if (const std::optional<Address> rules = map.label("fusion_rules")) read_fusion_rules(*rules);
}

std::optional<Dictionary::Header> Dictionary::read_header(Address name_field) const {
    const auto byte = [this](int at) { return heap_headers_ ? system_.heap_byte(at) : system_.byte(at); };
    const std::optional<language::Header> header = language::read_header(
        byte, name_field, heap_headers_ ? language::Headers::heap : language::Headers::in_line);
    if (!header) return std::nullopt;
    const bool can_see_mirror = heap_headers_ && header->xt < heap_window;
    if (can_see_mirror && system_.cell(header->start) != header->xt_field()) return std::nullopt;
    return Header{{header->name, header->xt, header->start}, header->link};
}

void Dictionary::read_kernel(const language::SymbolMap& map) {
    std::optional<Header> header = read_header(system_[Origin::newest_name]);
    for (; header && words_.size() < most_headers; header = read_header(header->link)) {
        if (!words_.emplace(header->word.xt, header->word).second) break;
        kernel_names_.emplace(to_upper(header->word.name), header->word.xt);
    }
    if (const auto core_end = map.labels.find("core_end"); core_end != map.labels.end()) {
        for (auto& [xt, word] : words_)
            word.is_from_manifest = xt >= core_end->second && xt < system_[Origin::kernel_end];
    }
    for (const language::MappedWord& mapped : map.words) {
        if (mapped.hidden) {
            words_.emplace(mapped.xt, Word{mapped.name, mapped.xt, mapped.xt, mapped.size, true});
            kernel_names_.emplace(to_upper(mapped.name), mapped.xt);
        }
        if (const auto found = words_.find(mapped.xt); found != words_.end()) {
            found->second.size = mapped.size;
            found->second.stack_comment = mapped.stack_comment;
        }
    }
}

void Dictionary::read_fusion_rules(Address table) {
    // On the Next the table lies in the heap's first page, which need not be in the window.
    const auto cell = [this](int address) {
        const bool is_in_heap = heap_headers_ && address >= heap_window;
        return is_in_heap ? system_.heap_cell(address - heap_window) : system_.cell(address);
    };
    for (int rule = table; cell(rule) != 0 && rule <= 0xFFFF; rule += 6) {
        const Address first = cell(rule);
        const Address second = cell(rule + 2);
        const auto fused = words_.find(cell(rule + 4));
        if (fused == words_.end() || at(first) == nullptr || at(second) == nullptr) continue;
        // A rule may also lead to an ordinary word, as "1 +" does to 1+.
        if (fused->second.hidden && fused->second.fused_from.empty() && fused->first != first &&
            fused->first != second) {
            fused->second.fused_from = {first, second};
        }
    }
}

Address Dictionary::action_named(std::initializer_list<std::string_view> names) const {
    for (const std::string_view name : names) {
        const Word* word = kernel_word(name);
        if (word != nullptr && system_.action_of(word->xt) != 0) return system_.action_of(word->xt);
    }
    return 1;  // matches no code field
}

// Each vocabulary keeps its newest name in the cell before its link.
std::vector<Address> Dictionary::chain_heads() const {
    std::vector<Address> heads{system_.cell(system_[User::current])};
    Address link = system_[User::voc_link];
    for (; link != 0 && heads.size() < most_vocabularies; link = system_.cell(link)) {
        heads.push_back(system_.cell(link - 2));
    }
    return heads;
}

std::vector<Word*> Dictionary::refresh() {
    if (system_.is_wrecked()) return {};
    known_end_ = system_.here();
    std::map<Address, Word> fresh;
    for (const Address head : chain_heads()) {
        std::optional<Header> header = read_header(head);
        for (; header && fresh.size() < most_headers; header = read_header(header->link)) {
            const Word* known = at(header->word.xt);
            if (known != nullptr && known->name == header->word.name) break;
            if (!fresh.emplace(header->word.xt, header->word).second) break;
        }
    }
    // What lay at or above a new word, or above HERE, has been forgotten.
    Address end = std::max<Address>(system_.here() + 1, system_[Origin::kernel_end]);
    if (!fresh.empty()) end = std::min(end, fresh.begin()->first);
    for (auto word = words_.lower_bound(end); word != words_.end();) {
        word = word->second.provenance == Provenance::kernel ? std::next(word) : words_.erase(word);
    }
    std::vector<Word*> added;
    for (auto& [xt, word] : fresh) {
        if (const auto renamed = words_.find(xt); renamed != words_.end()) {
            renamed->second.name = word.name;
            continue;
        }
        word.provenance = Provenance::library;
        added.push_back(&words_.emplace(xt, std::move(word)).first->second);
    }
    return added;
}

const Word* Dictionary::at(Address xt) const {
    const auto found = words_.find(xt);
    return found == words_.end() ? nullptr : &found->second;
}

const Word* Dictionary::containing(Address address) const {
    const auto after = words_.upper_bound(address);
    if (after == words_.begin()) return nullptr;
    const Word& word = std::prev(after)->second;
    return address < end_of(word) ? &word : nullptr;
}

const Word* Dictionary::thread_at(Address ip) const {
    const Word* word = containing(ip - 1);
    return word != nullptr && is_colon(*word) ? word : nullptr;
}

Address Dictionary::end_of(const Word& word) const {
    if (word.size != 0) return static_cast<Address>(word.xt + word.size);
    const auto next = words_.upper_bound(word.xt);
    const Address limit = word.provenance == Provenance::kernel ? system_[Origin::kernel_end]
                          : system_.is_wrecked()                ? known_end_
                                                                : system_.here();
    if (next == words_.end()) return std::max(limit, word.xt);
    return word.xt < limit ? std::min(limit, next->second.start) : next->second.start;
}

const Word* Dictionary::kernel_word(std::string_view name) const {
    const auto found = kernel_names_.find(name);
    return found == kernel_names_.end() ? nullptr : at(found->second);
}

const Word* Dictionary::newest() const {
    const auto found =
        std::find_if(words_.rbegin(), words_.rend(), [](const auto& entry) { return !entry.second.hidden; });
    return found == words_.rend() ? nullptr : &found->second;
}

const Word* Dictionary::newest_named(std::string_view name) const {
    const auto found = std::find_if(words_.rbegin(), words_.rend(), [name](const auto& entry) {
        return !entry.second.hidden && equal_ignoring_case(entry.second.name, name);
    });
    return found == words_.rend() ? nullptr : &found->second;
}

bool Dictionary::is_colon(const Word& word) const {
    const NativeCode* native = system_.native_code();
    return system_.action_of(word.xt) == do_colon_ ||
           (native != nullptr && native->entries.contains(word.xt));
}

bool Dictionary::is_immediate(const Word& word) const {
    const auto byte = [this](int at) { return heap_headers_ ? system_.heap_byte(at) : system_.byte(at); };
    // A heap header's mirror leads to its xt field, which the link, the name and the count come before.
    const int name_field =
        heap_headers_ ? system_.cell(word.start) - 3 - static_cast<int>(word.name.size()) : word.start;
    const auto header =
        language::read_header(byte, static_cast<Address>(name_field),
                              heap_headers_ ? language::Headers::heap : language::Headers::in_line);
    return header && header->immediate;
}

bool Dictionary::is_primitive(const Word& word) const {
    if (heap_headers_ && word.hidden && word.xt >= heap_window)
        return false;  // its code field may be paged out
    const Address action = system_.action_of(word.xt);
    if (is_colon(word) || action == do_constant_ || action == do_variable_ || action == do_user_) {
        return false;
    }
    const Word* definer = action == 0 ? nullptr : containing(action);
    return definer == nullptr || definer == &word || !is_colon(*definer);
}

bool Dictionary::has_code_field(Address xt) const {
    const Address action = system_.action_of(xt);
    const Word* definer = containing(action);
    return action == do_colon_ ||
           (definer != nullptr && is_colon(*definer) && system_.byte(action) == call_opcode);
}

std::vector<std::string> Dictionary::visible_names() const {
    std::vector<std::string> names;
    for (const auto& entry : words_) {
        if (!entry.second.hidden) names.push_back(entry.second.name);
    }
    return names;
}

bool Dictionary::is_return_address(Address address) const {
    const Word* caller = containing(address - 2);
    return caller != nullptr && is_colon(*caller) && at(system_.cell(address - 2)) != nullptr;
}

std::vector<const Word*> Dictionary::unfused(const Word& word) const {
    constexpr std::size_t most_parts = 16;  // rules that go round in a circle must not hang us
    std::vector<const Word*> parts{&word};
    for (std::size_t index = 0; index < parts.size() && parts.size() < most_parts;) {
        const std::vector<Address>& pair = parts[index]->fused_from;
        if (pair.empty()) {
            ++index;
            continue;
        }
        parts[index] = at(pair[1]);
        parts.insert(parts.begin() + static_cast<std::ptrdiff_t>(index), at(pair[0]));
    }
    return parts;
}

std::string Dictionary::spelling(const Word& word) const {
    std::vector<std::string> names;
    for (const Word* part : unfused(word)) names.push_back(part->name);
    return join(names, " ");
}

}  // namespace vft::runner
