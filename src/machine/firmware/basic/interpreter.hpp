// As much of BASIC as loaders use. It runs on the host, takes no T-states, and pauses at each USR.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <variant>

#include "machine/hardware/access.hpp"
#include "media/basic/tokens.hpp"
#include "media/containers/file.hpp"

namespace vft::machine {

namespace token = media::token;

class Basic;

class BasicHost {
public:
    virtual HardwareAccess& machine() = 0;
    virtual void place_program(const media::File& program) = 0;
    virtual void set_ramtop(std::uint16_t address) = 0;
    virtual void print_from_basic(std::string_view text) = 0;
    // A statement that depends on the model, such as LOAD. The keyword has been taken; false if it is
    // unknown.
    virtual bool perform_statement(Basic& basic, std::uint8_t keyword) = 0;

protected:
    ~BasicHost() = default;
};

class Basic {
public:
    explicit Basic(BasicHost& host) : host_(host) {}

    // Each gives the address of the USR that it reaches, or nothing at the program's end, and throws an
    // Error where BASIC would give a report.
    std::optional<std::uint16_t> start(const media::File& program);
    std::optional<std::uint16_t> run(int line);
    std::optional<std::uint16_t> resume(std::uint16_t usr_result);
    const std::string& program_name() const { return name_; }

    // For the host's statements to read themselves with.
    bool accept(std::uint8_t byte);
    void expect(std::uint8_t byte);
    bool at_statement_end();
    int integer(int highest = 0xFFFF);
    std::string text();
    std::string rest_of_statement();
    [[noreturn]] void fail(std::string_view problem) const;

    // What follows the name in a LOAD: nothing, CODE or SCREEN$. `find` fetches the file.
    void load(const std::function<media::File(media::FileType)>& find);

private:
    using Value = std::variant<double, std::string>;

    struct Line {
        int number = 0;
        Bytes content;
    };
    struct Place {
        std::size_t line = 0;
        std::size_t offset = 0;
    };
    struct Loop {
        double limit = 0;
        double step = 1;
        Place body;
    };
    struct UsrCall {
        std::uint16_t address;
    };

    // statements.cpp
    std::optional<std::uint16_t> follow();
    void perform_next();
    void perform(std::uint8_t keyword);
    void replace_program(const media::File& program);
    Place line_from(int number) const;
    void jump(Place place);
    void skip_statement();
    std::optional<Place> find_statement(Place from, std::uint8_t keyword, std::string_view wanted = "");
    void assign();
    void perform_if();
    void perform_for();
    void perform_next_turn();
    void perform_proc();
    void perform_return();
    void perform_read();
    void perform_print();
    void perform_poke(bool words);

    // expressions.cpp
    int peek_byte();
    std::string name();
    Value expression(int above = 0);
    Value primary();
    Value function(std::uint8_t keyword);
    Value combine(int operation, const Value& left, const Value& right) const;
    double literal_number();
    std::string literal_text();
    double evaluate_text(const std::string& source);
    double as_number(const Value& value) const;
    std::string as_string(const Value& value) const;
    int as_integer(const Value& value, int highest) const;
    static std::string shown(const Value& value);

    BasicHost& host_;
    std::string name_;
    std::vector<Line> lines_;
    Place place_;
    Place statement_;
    bool jumped_ = false;
    int depth_ = 0;
    std::map<std::string, Value> variables_;
    std::map<std::string, Loop> loops_;
    std::vector<Place> returns_;
    Place data_;
    bool inside_data_ = false;
    std::optional<Place> error_handler_;
    // A statement is run again after each of its USRs, with the results so far.
    std::vector<std::uint16_t> usr_results_;
    std::size_t usr_results_used_ = 0;
};

}  // namespace vft::machine
