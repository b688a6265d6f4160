// The grammar of statement heads and expressions. Operands are expressions too: a register is a name,
// and the tree keeps its brackets. No rule backtracks over an action, so actions build the tree.
#include "assembler/syntax/grammar.hpp"

#include <fmt/core.h>

#include <boost/spirit/home/x3.hpp>

#include "assembler/limits.hpp"
#include "assembler/settings.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

constexpr bool hides_movement(Op op) {
    return op == Op::unmoved || op == Op::peek_byte || op == Op::peek_word;
}

// Lower binds tighter.
constexpr int level_of(Op op) {
    if (op < Op::identity || op == Op::pair) return 99;  // an open bracket
    constexpr Op last_of_level[]{
        Op::absolute, Op::remainder,        Op::subtract,    Op::shift_right_unsigned,
        Op::maximum,  Op::greater_or_equal, Op::not_equal,   Op::bit_and,
        Op::bit_xor,  Op::bit_or,           Op::logical_and, Op::logical_or};
    int level = 0;
    while (op > last_of_level[level]) ++level;
    return level;
}

constexpr auto levels = [] {
    std::array<std::uint8_t, static_cast<std::size_t>(Op::pair) + 1> table{};
    for (std::size_t op = 0; op < table.size(); ++op) table[op] = level_of(static_cast<Op>(op));
    return table;
}();

constexpr int precedence(Op op) { return levels[static_cast<std::size_t>(op)]; }

}  // namespace

// Puts the grammar's flat run of operands and operators into postfix order.
struct TreeBuilder {
    ExpressionParser& parser;
    std::string_view text;
    unsigned syntax;
    bool in_jump;
    int depth = 0;
    int open_norels = 0;
    Op symbol_op = Op::symbol;
    bool one_character = false;
    StringFlaws flaws{};

    void add(Op op, std::int32_t value = 0) {
        Node& node = parser.nodes_.emplace_back();
        node.op = op;
        node.value = value;
        node.stays_put = open_norels > 0;
        open_norels -= hides_movement(op) ? 1 : 0;
    }

    void add_number(std::string_view token) {
        const char direction = to_lower(token.back());
        if (direction == 'b' || direction == 'f') {
            std::string_view digits = token.substr(0, token.size() - 1);
            const bool marked = digits.ends_with('_');
            if (marked) digits.remove_suffix(1);
            const auto label =
                marked || (in_jump && token.data() == text.data()) ? plain_decimal(digits) : std::nullopt;
            if (label) return add(direction == 'b' ? Op::label_before : Op::label_after, *label);
        }
        add(Op::number, number_value(token));
    }

    // Lua writes 2^7 as 128.0.
    void drop_fraction(std::string_view token) {
        if (token.find_first_not_of(".0'_") != std::string_view::npos) add(Op::cut_fraction);
    }

    void add_symbol(std::string_view token) {
        add(std::exchange(symbol_op, Op::symbol), static_cast<std::int32_t>(token.data() - text.data()));
        parser.nodes_.back().name = &parser.names_.intern(token);
    }

    void add_string_part(std::string_view token) {
        const bool is_first = parser.string_.empty();
        append_string_value(parser.string_, flaws, token, syntax);
        one_character = is_first && token.back() == '\'' && parser.string_.size() == 1;
    }

    void end_string(std::string_view /*token*/) {
        add(one_character ? Op::character : Op::string, static_cast<std::int32_t>(parser.string_.size()));
        parser.nodes_.back().bytes = parser.arena_.copy_text(parser.string_).data();
        parser.nodes_.back().has_stray_backslash = flaws.has_stray_backslash;
        parser.nodes_.back().is_in_code_page = flaws.is_in_code_page;
        flaws = {};
        parser.string_.clear();
    }

    void release(int loosest) {
        for (auto& waiting = parser.waiting_; !waiting.empty() && precedence(waiting.back()) <= loosest;) {
            add(waiting.back());
            waiting.pop_back();
        }
    }

    void add_leaf(Op op) { add(op); }
    void ask_about_symbol(Op op) { symbol_op = op; }

    void add_prefix(Op op) {
        open_norels += hides_movement(op) ? 1 : 0;
        parser.waiting_.push_back(op);
    }

    void end_first_of_pair(std::string_view /*token*/) { release(precedence(Op::logical_or)); }

    bool takes_u16_as_operator() {
        parser.met_doubtful_u16_ = true;
        return (syntax & u16_is_a_name) == 0;
    }

    void add_infix(Op op) {
        release(precedence(op));
        parser.waiting_.push_back(op);
    }

    void open_bracket(Op op) {
        if (++depth > limits::brackets) {
            throw Fault{fmt::format("brackets nest more than {} deep", limits::brackets)};
        }
        add_prefix(op);
    }

    void close_bracket(std::string_view /*token*/) {
        release(precedence(Op::logical_or));
        add(parser.waiting_.back());
        parser.waiting_.pop_back();
        --depth;
    }

    [[noreturn]] void fail(std::string_view wanted, const char* at) const {
        std::string_view rest = text.substr(static_cast<std::size_t>(at - text.data()));
        if (rest.empty()) throw Fault{fmt::format("expected {}", wanted), rest};
        const std::string_view place = rest.substr(0, 1);
        const char32_t found = take_character(rest);
        const bool printable = found > ' ' && found < 0x7F;
        throw Fault{fmt::format("expected {}, not {}", wanted,
                                printable ? fmt::format("'{}'", place) : describe_character(found)),
                    place};
    }
};

namespace {
namespace rules {

namespace x3 = boost::spirit::x3;
using x3::attr, x3::char_, x3::eps, x3::lit, x3::raw;

struct Target;  // tags what a parse fills in

template <typename Context>
std::string_view matched(const Context& context) {
    return {x3::_attr(context).begin(), x3::_attr(context).size()};
}

auto on(void (TreeBuilder::*step)(std::string_view)) {
    return [step](auto& context) { (x3::get<Target>(context).*step)(matched(context)); };
}

auto on(void (TreeBuilder::*step)(Op)) {
    return [step](auto& context) { (x3::get<Target>(context).*step)(x3::_attr(context)); };
}

// Spirit's own expectations cannot say what was found.
auto expected(const char* wanted) {
    return eps[(
        [wanted](auto& context) { x3::get<Target>(context).fail(wanted, x3::_where(context).begin()); })];
}

template <bool (*Test)(char)>
struct CharacterClass : x3::char_parser<CharacterClass<Test>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    template <typename Context>
    bool test(char c, const Context& /*context*/) const {
        return Test(c);
    }
};

constexpr bool is_alphanumeric(char c) { return digit_value(c) < 36; }
constexpr bool continues_name_anywhere(char c) { return continues_name(c) && c != '!'; }
constexpr bool is_hex_digit(char c) { return digit_value(c) < 16; }
constexpr bool starts_symbol(char c) { return starts_name(c) || c == '.' || c == '@'; }
constexpr bool starts_infix(char c) { return c != ',' && c != ')'; }
constexpr bool starts_term(char c) {
    return continues_name(c) || std::string_view("$%\"'([{+-~").find(c) != std::string_view::npos;
}

// Most operands are one name or one number before a comma or the end, and can be spared the rules.
std::string_view lone_token(std::string_view text) {
    if (text.empty()) return {};
    std::size_t end = 1;
    if (starts_symbol(text[0])) {
        while (end < text.size() && continues_name_anywhere(text[end])) ++end;
    } else if (is_digit(text[0]) || (text[0] == '$' && text.size() > 1 && is_hex_digit(text[1]))) {
        while (end < text.size() && is_alphanumeric(text[end])) ++end;
    } else {
        return {};
    }
    return end == text.size() || text[end] == ',' ? text.substr(0, end) : std::string_view();
}

const auto blank = CharacterClass<is_blank>();
const auto blanks = *blank;
const auto digit = CharacterClass<is_digit>();
const auto alphanumeric = CharacterClass<is_alphanumeric>();
const auto name_character = CharacterClass<continues_name_anywhere>() | '!' >> !lit('=');
const auto infix_start = CharacterClass<starts_infix>();
const auto term_start = CharacterClass<starts_term>();

using Operators = x3::symbols<Op>;

Operators words(std::initializer_list<std::pair<std::string_view, Op>> lower_case) {
    Operators table;
    for (const auto& [word, op] : lower_case) table.add(std::string(word), op)(to_upper(word), op);
    return table;
}

// clang-format off
const Operators infix_sign{
    {"*", Op::multiply}, {"/", Op::divide}, {"%", Op::remainder}, {"+", Op::add}, {"-", Op::subtract},
    {"<<", Op::shift_left}, {">>", Op::shift_right}, {">>>", Op::shift_right_unsigned},
    {"<?", Op::minimum}, {">?", Op::maximum}, {"<", Op::less}, {">", Op::greater},
    {"<=", Op::less_or_equal}, {">=", Op::greater_or_equal},
    {"=", Op::equal}, {"==", Op::equal}, {"!=", Op::not_equal},
    {"&", Op::bit_and}, {"^", Op::bit_xor}, {"|", Op::bit_or}, {"&&", Op::logical_and}, {"||", Op::logical_or}};
const Operators infix_word = words({{"mod", Op::remainder}, {"shl", Op::shift_left}, {"shr", Op::shift_right},
                                    {"and", Op::bit_and}, {"xor", Op::bit_xor}, {"or", Op::bit_or}});
const Operators prefix_sign{{"!", Op::logical_not}, {"~", Op::complement}, {"+", Op::identity}, {"-", Op::negate}};
const Operators prefix_word = words({{"not", Op::logical_not}, {"low", Op::low}, {"high", Op::high},
                                     {"abs", Op::absolute}, {"norel", Op::unmoved}});
const Operators question = words({{"exist", Op::exists}, {"sizeof", Op::size_of}});
const Operators place_of_symbol{{"$$", Op::page_of}, {"$$$", Op::stored_at}, {"$$$$", Op::stored_page_of}};
const Operators place_here{
    {"$", Op::here}, {"$$", Op::page_here}, {"$$$", Op::stored_here}, {"$$$$", Op::stored_page_here}};

const x3::rule<class ExpressionRule> expression = "expression";

const auto number = raw[(digit | (lit('$') | '#') >> CharacterClass<is_hex_digit>() | '%' >> digit)
                        >> *(alphanumeric | '_' | '\'' >> alphanumeric)][on(&TreeBuilder::add_number)]
                    >> -raw['.' >> digit >> *(digit | '_' | '\'' >> digit)][on(&TreeBuilder::drop_fraction)];

const auto name = CharacterClass<starts_symbol>() >> *name_character;
const auto symbol = raw[(lit("af'") | "AF'") | name][on(&TreeBuilder::add_symbol)];

const auto quoted = '"' >> *('\\' >> char_ | ~char_('"')) >> ('"' | expected("a closing \""))
                  | '\'' >> *("''" | ~char_('\'')) >> ('\'' | expected("a closing '"));
const auto string_part = raw[quoted >> -((lit('Z') | 'C') >> (&lit("..") | !name_character))][on(&TreeBuilder::add_string_part)];
const auto string = raw[string_part >> *(blanks >> ".." >> blanks >> (string_part | expected("a string")))]
                       [on(&TreeBuilder::end_string)];

const auto question_about_symbol =
    &(question >> !name_character >> blanks >> -('(' >> blanks) >> name) >> question[on(&TreeBuilder::ask_about_symbol)]
    >> blanks >> ('(' >> blanks >> symbol >> blanks >> (')' | expected("')'")) | symbol);
const auto place = &(place_of_symbol >> name) >> place_of_symbol[on(&TreeBuilder::ask_about_symbol)] >> symbol
                 | place_here[on(&TreeBuilder::add_leaf)];

template <typename Opening, typename Inside = decltype(expression)>
auto bracketed(Opening opening, Op op, char closing, const char* wanted, Inside inside = expression) {
    return opening >> attr(op)[on(&TreeBuilder::open_bracket)] >> inside >> blanks
           >> (raw[lit(closing)][on(&TreeBuilder::close_bracket)] | expected(wanted));
}

const auto brackets = bracketed(lit('('), Op::round_brackets, ')', "')'")
                    | bracketed(lit('['), Op::square_brackets, ']', "']'")
                    | bracketed('{' >> blanks >> (lit('b') | 'B') >> +blank >> &term_start, Op::peek_byte, '}', "'}'")
                    | bracketed(lit('{'), Op::peek_word, '}', "'}'");

const auto pair = bracketed((lit("pair") | "PAIR") >> blanks >> '(', Op::pair, ')', "')'",
                            expression >> blanks >> (raw[lit(',')][on(&TreeBuilder::end_first_of_pair)] | expected("a comma")) >> expression);

const auto u16_is_operator = eps[([](auto& context) { x3::_pass(context) = x3::get<Target>(context).takes_u16_as_operator(); })];
const auto u16 = (lit("u16") | "U16") >> !name_character >> blanks >> &term_start
                 >> ((!(infix_sign | infix_word >> !name_character)) | u16_is_operator) >> attr(Op::low_word)[on(&TreeBuilder::add_prefix)];

// A word such as MOD or ABS is a label wherever it cannot be an operator.
const auto prefix = prefix_sign[on(&TreeBuilder::add_prefix)]
                  | &(prefix_word >> !name_character >> blanks >> term_start) >> prefix_word[on(&TreeBuilder::add_prefix)]
                  | u16;
const auto infix = infix_sign[on(&TreeBuilder::add_infix)]
                 | &(infix_word >> !name_character) >> infix_word[on(&TreeBuilder::add_infix)];

// A look at the first character spares most terms the tables of words.
const x3::rule<class TermRule> term = "term";
const auto term_def = x3::omit[blanks >> *(&char_("-+!~nlhauNLHAU") >> prefix >> blanks)
    >> (number | &char_("esES") >> question_about_symbol | pair | -lit('?') >> symbol | brackets | string | place | expected("a value"))];
const auto expression_def = x3::omit[term >> *(blanks >> &infix_start >> infix >> term)];

BOOST_SPIRIT_DEFINE(term, expression)

auto keep(std::string_view Head::*part) {
    return [part](auto& context) { x3::get<Target>(context).*part = matched(context); };
}

auto note(bool Head::*flag) {
    return [flag](auto& context) { x3::get<Target>(context).*flag = true; };
}

const auto keep_offset = [](auto& context) {
    const char c = x3::_attr(context);
    x3::get<Target>(context).label_offset = c == '*' ? Head::operand_offset : c - '0';
};

const auto label = raw[+name_character][keep(&Head::label)] >> -('+' >> char_("0-9*")[keep_offset])
                   >> -lit(':')[note(&Head::label_has_colon)];
const auto word = raw['=' | '.' >> &(digit | '(') | +lit('#') | name][keep(&Head::word)];
const auto operation = blanks >> -lit('@')[note(&Head::bypasses_macros)] >> blanks >> -word >> blanks;
// clang-format on

}  // namespace rules
}  // namespace

Head parse_head(std::string_view text, bool in_column_1) {
    namespace x3 = boost::spirit::x3;
    Head head;
    const char* at = text.data();
    const char* const end = at + text.size();
    if (in_column_1) x3::parse(at, end, x3::with<rules::Target>(head)[rules::label]);
    x3::parse(at, end, x3::with<rules::Target>(head)[rules::operation]);
    head.rest = {at, static_cast<std::size_t>(end - at)};
    return head;
}

// A register is written so often that all its uses share one node.
Node& ExpressionParser::lone_node() {
    const Node& node = nodes_[0];
    if (node.op != Op::symbol || node.name->operand == z80::Operand::none) return arena_.make(node);
    Node*& shared = registers_[static_cast<std::size_t>(node.name->operand)];
    if (shared == nullptr || shared->name != node.name) shared = &arena_.make(node);
    return *shared;
}

Expression ExpressionParser::parse(std::string_view text, unsigned syntax, bool in_jump) {
    namespace x3 = boost::spirit::x3;
    nodes_.clear();
    waiting_.clear();
    string_.clear();
    text.remove_prefix(skip_blanks(text, 0));
    TreeBuilder builder{*this, text, syntax, in_jump};
    if (const std::string_view token = rules::lone_token(text); !token.empty()) {
        rules::starts_symbol(token[0]) ? builder.add_symbol(token) : builder.add_number(token);
        return {{&lone_node(), 1}, token};
    }
    const char* at = text.data();
    x3::parse(at, text.data() + text.size(), x3::with<rules::Target>(builder)[rules::expression]);
    builder.release(precedence(Op::logical_or));
    return {arena_.copy(nodes_), text.substr(0, static_cast<std::size_t>(at - text.data()))};
}

}  // namespace vft::assembler
