// struct and ends, the fields between them, and the statements that use a struct.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/macros/expander.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

int unclosed_braces(std::string_view text) {
    int open = 0;
    for (std::size_t at = 0; at < text.size(); at = skip_character_or_string(text, at)) {
        open += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
    }
    return open;
}

// Values in braces may go on over the next lines, where a line's end can stand for a comma.
Statement& with_following_lines(Pass& pass, Statement& statement) {
    int open = unclosed_braces(statement.rest());
    if (open <= 0) return statement;
    std::string joined = fmt::format("= {}", statement.rest());
    for (Frame& frame = *pass.at.frame; open > 0; skip_to(pass, frame.next + 1)) {
        if (frame.next == frame.end) pass.reporter.source_was_lost();
        if (frame.next == frame.end) throw Fault{"this '{' has no '}'", statement.rest()};
        const std::string_view line = trim(statement_of(pass, *frame.next).text);
        if (line.empty()) continue;
        pass.spend(line.size() / 8);
        if (joined.back() != ',' && joined.back() != '{' && line[0] != '}') joined += ',';
        joined += line;
        open += unclosed_braces(line);
    }
    return pass.statement(joined);
}

Bytes read_text(Arguments& arguments, std::size_t room) {
    Bytes bytes;
    if (arguments.take('{')) {
        for (bool more = arguments.peek() != '}'; more; more = arguments.comma() && arguments.peek() != '}') {
            arguments.append_bytes(bytes, {});
        }
        arguments.expect('}');
    } else {
        arguments.append_bytes(bytes, {});
    }
    if (bytes.size() > room)
        throw Fault{fmt::format("this text has {} bytes, but its field only {}", bytes.size(), room)};
    return bytes;
}

void read_field(Pass& pass, Arguments& arguments, Field& field, Bytes& bytes) {
    if (field.kind == Field::Kind::text) {
        const Bytes text = read_text(arguments, field.size);
        std::copy(text.begin(), text.end(), &bytes[field.offset]);
        return;
    }
    const Expression& written = arguments.expression();
    const Value value = pass.values.evaluate(written);
    pass.values.check_size(value, static_cast<int>(field.size), written.text);
    field.moves = pass.relocator.movement(written);
    for (std::size_t n = 0; n < field.size; ++n)
        bytes[field.offset + n] = low_byte(static_cast<std::uint32_t>(value.number) >> 8 * n);
}

struct Instance {
    std::vector<Field> fields;
    Bytes bytes;
};

// The struct with the values that the statement gives in place of its defaults.
Instance initialise(Pass& pass, const Structure& structure, Statement& statement) {
    pass.spend(4 + structure.fields.size() + structure.defaults.size() / 8);
    Arguments arguments(pass, with_following_lines(pass, statement));
    Instance instance{structure.fields, structure.defaults};
    // A brace skips to the next field that takes braces. After the last of those, it reads memory.
    const Field* last_braced = nullptr;
    for (const Field& field : instance.fields) {
        if (field.kind == Field::Kind::begin_inner || field.kind == Field::Kind::text) last_braced = &field;
    }
    std::vector<bool> braced{arguments.take('{')};
    for (Field& field : instance.fields) {
        const bool brace_is_for_later =
            arguments.peek() == '{' && last_braced != nullptr && &field < last_braced;
        if (field.kind == Field::Kind::begin_inner) {
            braced.push_back(arguments.take('{'));
        } else if (field.kind == Field::Kind::end_inner) {
            if (braced.back()) arguments.expect('}');
            if (braced.back()) arguments.comma();
            braced.pop_back();
        } else if (field.kind == Field::Kind::text ||
                   (field.kind == Field::Kind::number && !brace_is_for_later)) {
            if (!arguments.at_end() && arguments.peek() != ',' && arguments.peek() != '}')
                read_field(pass, arguments, field, instance.bytes);
            arguments.comma();  // a blank will do too
        }
    }
    if (braced.back()) arguments.take('}');
    if (!arguments.at_end()) {
        throw Fault{fmt::format("'{}' has no field for this value", structure.name->text), arguments.ahead()};
    }
    return instance;
}

void check_room_for(const Structure& structure, std::size_t fields, std::size_t bytes) {
    if (structure.fields.size() + fields > limits::struct_fields)
        throw Overrun{
            fmt::format("'{}' has more than {} fields", structure.name->text, limits::struct_fields)};
    if (structure.defaults.size() + bytes > limits::struct_bytes)
        throw Fault{
            fmt::format("'{}' is larger than {} MB", structure.name->text, limits::struct_bytes >> 20)};
}

Field& append_field(Structure& structure, Field::Kind kind, std::size_t size, std::uint8_t fill = 0) {
    check_room_for(structure, 1, size);
    Field& field = structure.fields.emplace_back(Field{kind, structure.defaults.size(), size});
    structure.defaults.resize(field.offset + size, fill);
    return field;
}

void append_space(Pass& pass, Arguments& arguments, std::size_t size) {
    pass.spend(size / 8);
    const std::optional<std::int32_t> fill = arguments.further(-256, 255, "the fill");
    append_field(*pass.declared.open_structure, fill ? Field::Kind::filled : Field::Kind::gap, size,
                 low_byte(fill.value_or(0)));
}

void append_text(Pass& pass, Statement& statement) {
    Structure& structure = *pass.declared.open_structure;
    Arguments arguments(pass, with_following_lines(pass, statement));
    const Field field = append_field(structure, Field::Kind::text, arguments.number(1, 8192, "the length"));
    pass.spend(field.size / 8);
    Bytes text = arguments.comma() ? read_text(arguments, field.size) : Bytes{};
    text.resize(field.size, text.empty() ? 0 : text.back());
    std::copy(text.begin(), text.end(), &structure.defaults[field.offset]);
    arguments.finish();
}

void append_inner(Pass& pass, const Structure& inner, Statement& statement, const std::string& label) {
    Structure& structure = *pass.declared.open_structure;
    const auto [fields, bytes] = initialise(pass, inner, statement);
    const std::size_t start = structure.defaults.size();
    check_room_for(structure, fields.size() + 2, bytes.size());
    append_field(structure, Field::Kind::begin_inner, 0);
    for (const Field& field : fields) append_field(structure, field.kind, field.size).moves = field.moves;
    append_field(structure, Field::Kind::end_inner, 0);
    std::copy(bytes.begin(), bytes.end(), structure.defaults.begin() + static_cast<std::ptrdiff_t>(start));
    if (label.empty()) return;
    for (const auto& [suffix, offset] : inner.labels) {
        pass.spend(8 + (label.size() + suffix.size()) / 8);
        structure.labels.emplace_back(label + suffix, start + offset);
    }
}

void define_fields(Pass& pass, const Structure& structure, const Name& owner, SymbolValue base,
                   SymbolKind kind) {
    const char* const trait = kind == SymbolKind::structure ? ",+struct_def" : ",+struct_data";
    pass.labels.record_symbol(owner, trait);
    for (const auto& [suffix, offset] : structure.labels) {
        pass.spend(8 + (owner.text.size() + suffix.size()) / 8);
        SymbolValue value = base;
        value.value = static_cast<std::int32_t>(value.value + offset);
        value.stored_at = static_cast<std::int32_t>(value.stored_at + offset);
        Name& full = pass.work.names.intern(std::string(owner.text) + suffix);
        if (pass.labels.define(full, value, kind)) pass.labels.record_symbol(full, trait);
    }
    if (pass.work.foresight.measures_sizes) {
        pass.labels.define(pass.symbols.size_of(owner),
                           {static_cast<std::int32_t>(structure.defaults.size())}, SymbolKind::variable);
    }
}

void open_structure(Pass& pass, Arguments& arguments) {
    pass.spend(16);
    Name& written = pass.work.names.intern(arguments.name("the struct's name"));
    written.ends_structure_name = true;
    pass.declared.open_structure = &pass.declared.structures.emplace_back(
        Structure{&pass.symbols.full_name(written, false), pass.at.frame->piece});
    if (arguments.comma())
        append_space(pass, arguments, arguments.number(0, limits::struct_bytes, "the first offset"));
}

void close_structure(Pass& pass, Arguments& /*arguments*/) {
    if (pass.declared.open_structure == nullptr) throw Fault{"this 'ends' has no 'struct'"};
    const Structure& structure = *std::exchange(pass.declared.open_structure, nullptr);
    const SymbolValue size =
        pass.labels.constant_value({static_cast<std::int32_t>(structure.defaults.size())});
    if (!pass.labels.define(*structure.name, size, SymbolKind::structure)) return;
    structure.name->symbol.where = structure.where;
    structure.name->structure = &structure;
    define_fields(pass, structure, *structure.name, pass.labels.constant_value({0}), SymbolKind::structure);
}

std::size_t size_of_number(std::string_view word) {
    constexpr std::pair<std::string_view, std::size_t> sizes[]{
        {"byte", 1}, {"db", 1},  {"defb", 1},  {"word", 2}, {"dw", 2},
        {"defw", 2}, {"d24", 3}, {"dword", 4}, {"dd", 4},   {"defd", 4}};
    for (const auto& [spelling, size] : sizes) {
        if (word == spelling) return size;
    }
    return 0;
}

constexpr Directive structure_table[]{{"struct", open_structure}, {"ends", close_structure}};

}  // namespace

std::span<const Directive> structure_directives() { return structure_table; }

const Structure* find_structure(Pass& pass, Name& word) {
    if (pass.declared.structures.empty()) return nullptr;
    for (const Name* full : pass.symbols.candidates(word)) {
        if (full->structure != nullptr) return full->structure;
    }
    return nullptr;
}

void add_field(Pass& pass, Statement& statement) {
    Structure& structure = *pass.declared.open_structure;
    pass.spend(8 + statement.label_text().size() / 8);
    std::string label;
    if (statement.label != nullptr) {
        label = fmt::format("{}{}", statement.label->text[0] == '.' ? "" : ".", statement.label->text);
        structure.labels.emplace_back(label, structure.defaults.size());
    }
    Arguments arguments(pass, statement);
    if (statement.word == nullptr) return arguments.finish();
    const std::string word = to_lower(statement.word->text.substr(statement.word->text[0] == '.' ? 1 : 0));
    const Directive* directive = statement.keyword != nullptr ? statement.keyword->directive : nullptr;
    Name& type = statement.bypasses_macros ? pass.work.names.intern("@" + std::string(statement.word->text))
                                           : *statement.word;
    if (const std::size_t size = size_of_number(word)) {
        Field& field = append_field(structure, Field::Kind::number, size);
        if (!arguments.at_end()) read_field(pass, arguments, field, structure.defaults);
    } else if (word == "block" || word == "ds" || word == "defs" || word == "#") {
        append_space(pass, arguments, arguments.number(0, limits::struct_bytes, "the length"));
    } else if (word == "align" || word == "##") {
        const std::size_t boundary = arguments.at_end() ? 4 : arguments.number(1, 0x8000, "the alignment");
        append_space(pass, arguments, (boundary - structure.defaults.size() % boundary) % boundary);
    } else if (word == "text") {
        return append_text(pass, statement);
    } else if (const Structure* inner = find_structure(pass, type)) {
        return append_inner(pass, *inner, statement, label);
    } else if (word == "ends" || (directive != nullptr && directive->role >= Role::opens_if &&
                                  directive->role <= Role::closes_if)) {
        (word == "ends" ? close_structure : directive->run)(pass, arguments);
    } else {
        throw Fault{fmt::format("'{}' is not a kind of field or a struct", statement.word->text),
                    statement.word_text()};
    }
    arguments.finish();
}

void instantiate(Pass& pass, const Structure& structure, Statement& statement) {
    Arguments arguments(pass, statement);
    const bool is_overlay = arguments.take('=');
    if (is_overlay && statement.label == nullptr) throw Fault{"this needs a name before it, in column 1"};
    if (statement.label != nullptr) {
        const Expression* address = is_overlay ? &arguments.expression() : nullptr;
        const SymbolValue base = is_overlay
                                     ? pass.labels.constant_value(*address, pass.values.evaluate(*address))
                                     : pass.labels.address_value();
        pass.labels.stop_measuring(statement.label->text[0] == '.' ? Boundary::local : Boundary::main);
        Name& full = pass.symbols.full_name(*statement.label, true);
        if (pass.labels.define(full, base, SymbolKind::label, statement.label_text())) {
            define_fields(pass, structure, full, base, SymbolKind::label);
        }
    }
    if (is_overlay) return arguments.finish();
    const auto [fields, bytes] = initialise(pass, structure, statement);
    for (const Field& field : fields) {
        pass.relocator.add(field.moves, 0, field.size == 2 ? z80::Operand::word : z80::Operand::byte);
        if (field.kind == Field::Kind::gap) pass.code.skip(field.size);
        if (field.kind != Field::Kind::gap) pass.code.emit(ByteView(bytes).subspan(field.offset, field.size));
    }
}

}  // namespace vft::assembler
