#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/diagnostic.hpp"
#include "machine/firmware/basic/interpreter.hpp"
#include "machine/firmware/faults.hpp"
#include "media/basic/basic.hpp"

namespace vft::machine {
namespace {

constexpr int max_statements = 200'000;  // before a USR
constexpr std::uint16_t screen_address = 0x4000;

// Statements that leave nothing behind for machine code to meet.
bool is_only_for_show(std::uint8_t keyword) {
    switch (keyword) {
        case token::beep:
        case token::cat:
        case token::circle:
        case token::data:
        case token::def_fn:
        case token::defproc:
        case token::draw:
        case token::local:
        case token::play:
        case token::plot: return true;
        default: return false;
    }
}

}  // namespace

std::optional<std::uint16_t> Basic::start(const media::File& program) {
    try {
        replace_program(program);
    } catch (const BasicReport& report) {
        fail(report.text());
    }
    return run(program.start_line.value_or(0));
}

std::optional<std::uint16_t> Basic::run(int line) {
    variables_.clear();
    returns_.clear();
    usr_results_.clear();
    error_handler_.reset();
    data_ = {};
    inside_data_ = false;
    place_ = line_from(line);
    return follow();
}

std::optional<std::uint16_t> Basic::resume(std::uint16_t usr_result) {
    usr_results_.push_back(usr_result);
    return follow();
}

std::optional<std::uint16_t> Basic::follow() {
    for (int count = 0; place_.line < lines_.size(); ++count) {
        if (count == max_statements) fail("the program goes on for ever without calling USR");
        try {
            perform_next();
        } catch (const UsrCall& call) {
            place_ = statement_;
            return call.address;
        } catch (const Error&) {
            if (!error_handler_) throw;
            place_ = *std::exchange(error_handler_, std::nullopt);
        }
    }
    return std::nullopt;
}

void Basic::perform_next() {
    if (accept(':')) return;
    const int first = peek_byte();
    if (first < 0 || first == ';' || first == token::rem || first == token::else_) {
        place_ = {place_.line + 1};
        return;
    }
    statement_ = place_;
    jumped_ = false;
    depth_ = 0;
    usr_results_used_ = 0;
    try {
        if (first < 0x80 && first != '.') {
            assign();
        } else {
            ++place_.offset;
            perform(static_cast<std::uint8_t>(first));
        }
    } catch (const BasicReport& report) {
        fail(report.text());
    }
    usr_results_.clear();
    if (!jumped_ && !at_statement_end()) fail("the simulator's BASIC cannot read this statement");
}

void Basic::perform(std::uint8_t keyword) {
    switch (keyword) {
        case token::let: return assign();
        case token::if_: return perform_if();
        case token::for_: return perform_for();
        case token::next: return perform_next_turn();
        case token::proc: return perform_proc();
        case token::return_:
        case token::endproc: return perform_return();
        case token::read: return perform_read();
        case token::print: return perform_print();
        case token::poke:
        case token::dpoke: return perform_poke(keyword == token::dpoke);
        case token::stop: return jump({lines_.size()});
        case token::go_to: return jump(line_from(integer()));
        case token::go_sub: {
            const Place target = line_from(integer());
            returns_.push_back(place_);
            return jump(target);
        }
        case token::run:
            if (peek_byte() == token::at) break;
            return jump(line_from(at_statement_end() ? 0 : integer()));
        case token::restore:
            data_ = line_from(at_statement_end() ? 0 : integer());
            inside_data_ = false;
            return;
        case token::pause:
        case token::randomize:
            if (!at_statement_end()) integer();
            return;
        case token::clear:
            if (peek_byte() == '#') break;
            if (const int top = at_statement_end() ? 0 : integer(); top != 0) host_.set_ramtop(top);
            variables_.clear();
            return;
        case token::out: {
            const int port = integer();
            expect(',');
            return host_.machine().write_port(port, integer(255));
        }
        case token::on:
            expect(token::error);
            error_handler_ = at_statement_end() ? std::nullopt : std::optional(place_);
            return jump({place_.line + 1});
        default: break;
    }
    if (host_.perform_statement(*this, keyword)) return;
    if (!is_only_for_show(keyword)) {
        fail(fmt::format("the simulator's BASIC does not have {}",
                         media::basic_keyword(keyword, media::BasicDialect::next)));
    }
    skip_statement();
}

void Basic::replace_program(const media::File& program) {
    host_.place_program(program);
    name_ = program.name;
    lines_.clear();
    for (const media::BasicLine& line : media::basic_lines(program)) {
        lines_.push_back({line.number, Bytes(line.content.begin(), line.content.end())});
    }
    variables_.clear();
    loops_.clear();
    returns_.clear();
    error_handler_.reset();
    statement_ = data_ = {};
    inside_data_ = false;
}

void Basic::load(const std::function<media::File(media::FileType)>& find) {
    const bool screen = accept(token::screen);
    if (!screen && !accept(token::code)) {
        if (!at_statement_end()) fail("the simulator's BASIC loads only programs and code");
        const media::File program = find(media::FileType::basic);
        replace_program(program);
        return jump(program.start_line ? line_from(*program.start_line) : Place{lines_.size()});
    }
    const int given_address = screen ? screen_address : at_statement_end() ? -1 : integer();
    const std::size_t longest = accept(',') ? integer() : 0x10000;
    const media::File file = find(media::FileType::code);
    const std::size_t address = given_address < 0 ? file.address : given_address;
    if (file.data.size() > longest || address + file.data.size() > 0x10000) {
        fail(fmt::format("the {} bytes of '{}' do not fit at {}", file.data.size(), file.name, address));
    }
    host_.machine().write(address, file.data);
}

Basic::Place Basic::line_from(int number) const {
    const auto line =
        std::find_if(lines_.begin(), lines_.end(), [&](const Line& each) { return each.number >= number; });
    return {static_cast<std::size_t>(line - lines_.begin())};
}

void Basic::jump(Place place) {
    place_ = place;
    jumped_ = true;
}

void Basic::skip_statement() {
    while (!at_statement_end()) {
        if (peek_byte() == '"') {
            literal_text();
        } else {
            ++place_.offset;
        }
    }
}

std::string Basic::rest_of_statement() {
    const std::size_t start = place_.offset;
    skip_statement();
    return std::string(as_text(lines_[place_.line].content).substr(start, place_.offset - start));
}

// Gives the place after the keyword, and after the name if one is asked for.
std::optional<Basic::Place> Basic::find_statement(Place from, std::uint8_t keyword, std::string_view wanted) {
    const Place kept = std::exchange(place_, from);
    while (place_.line < lines_.size()) {
        if (accept(keyword) && (wanted.empty() || name() == wanted)) return std::exchange(place_, kept);
        if (peek_byte() != token::rem && peek_byte() != ';') skip_statement();
        if (!accept(':')) place_ = {place_.line + 1};
    }
    place_ = kept;
    return std::nullopt;
}

void Basic::assign() {
    const std::string variable = name();
    expect('=');
    variables_[variable] = expression();
}

void Basic::perform_if() {
    const bool holds = as_number(expression()) != 0;
    expect(token::then);
    const std::optional<Place> otherwise = holds ? place_ : find_statement(place_, token::else_);
    jump(otherwise && otherwise->line == place_.line ? *otherwise : Place{place_.line + 1});
}

void Basic::perform_for() {
    const std::string variable = name();
    expect('=');
    const double first = as_number(expression());
    expect(token::to);
    Loop loop{as_number(expression())};
    if (accept(token::step)) loop.step = as_number(expression());
    loop.body = place_;
    variables_[variable] = first;
    loops_[variable] = loop;
    if ((first - loop.limit) * loop.step <= 0) return;
    const std::optional<Place> after = find_statement(place_, token::next, variable);
    if (!after) fail("I FOR without NEXT");
    jump(*after);
}

void Basic::perform_next_turn() {
    const std::string variable = name();
    if (!loops_.contains(variable)) fail("1 NEXT without FOR");
    const Loop& loop = loops_[variable];
    const double value = as_number(variables_[variable]) + loop.step;
    variables_[variable] = value;
    if ((value - loop.limit) * loop.step <= 0) jump(loop.body);
}

void Basic::perform_proc() {
    const std::string procedure = name();
    std::vector<Value> arguments;
    expect('(');
    while (!accept(')')) {
        arguments.push_back(expression());
        accept(',');
    }
    const std::optional<Place> definition = find_statement({}, token::defproc, procedure);
    if (!definition) fail("no DEFPROC for " + procedure);
    returns_.push_back(place_);
    jump(*definition);
    expect('(');
    for (const Value& argument : arguments) {
        variables_[name()] = argument;
        accept(',');
    }
    expect(')');
}

void Basic::perform_return() {
    if (returns_.empty()) fail("7 RETURN without GOSUB");
    jump(returns_.back());
    returns_.pop_back();
}

void Basic::perform_read() {
    do {
        const std::string variable = name();
        const std::optional<Place> item = inside_data_ ? data_ : find_statement(data_, token::data);
        if (!item) fail("E Out of DATA");
        const Place reading = std::exchange(place_, *item);
        variables_[variable] = expression();
        inside_data_ = accept(',');
        data_ = std::exchange(place_, reading);
    } while (accept(','));
}

void Basic::perform_print() {
    const auto code = [](int value) { return static_cast<char>(value); };
    std::string output;
    bool ends_line = true;
    const bool elsewhere = accept('#') && integer(15) != 2;
    while (!at_statement_end()) {
        const int first = peek_byte();
        ends_line = first != ';' && first != ',' && first != '\'';
        if (accept(';') || accept(',') || accept('\'')) {
            output += first == ',' ? "\6" : first == '\'' ? "\r" : "";
        } else if (accept(token::at)) {
            output += {code(22), code(integer(255))};
            expect(',');
            output += code(integer(255));
        } else if (accept(token::tab)) {
            output += {code(23), code(integer() & 0xFF), code(0)};
        } else if (first >= token::ink && first <= token::over) {
            ++place_.offset;
            output += {code(first - token::ink + 16), code(integer(255))};
        } else {
            output += shown(expression());
        }
    }
    if (!elsewhere) host_.print_from_basic(ends_line ? output + '\r' : output);
}

void Basic::perform_poke(bool words) {
    auto address = static_cast<std::uint16_t>(integer());
    expect(',');
    do {
        const int value = integer(words ? 0xFFFF : 0xFF);
        host_.machine().poke(address++, low_byte(value));
        if (words) host_.machine().poke(address++, high_byte(value));
    } while (accept(','));
}

}  // namespace vft::machine
