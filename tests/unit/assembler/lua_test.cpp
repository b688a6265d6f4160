// Scripts: their passes, their errors and their limits. tests/data/assembler/lua.asm has the calls.
#include "assembling.hpp"

namespace vft::test {
namespace {

std::string block(std::string_view mode, std::string_view script) {
    return fmt::format(" lua {}\n{}\n endlua\n", mode, script);
}

std::string stopped(std::string_view script) {
    assembler::Options options;
    options.max_steps = 100'000;
    options.max_bytes = 4 << 20;
    const assembler::Result result = assembled(block("", script), options);
    if (result.diagnostics.size() != 1) return messages_of(result);
    return fmt::format("{}: {}", result.diagnostics[0].where.line, result.diagnostics[0].message);
}

// Each pass makes one more of these known.
const std::string slow_to_settle = " db s1\ns1 equ s2\ns2 equ s3\ns3 equ s4\ns4 equ s5\ns5 equ 5\n";

TEST_CASE("scripts see three passes, however many the source needs") {
    const std::string scripts =
        block("pass1", "seen = ''") + block("allpass", "seen = seen .. sj.pass io.write(sj.pass)") +
        block("pass2", "print('', 'two')") + block("", "print(seen, sj.get_define('__PASS__'))");
    CHECK(assembled(scripts).printed == "12\ttwo\n3123\t3\n");
    const assembler::Result result = assembled(scripts + slow_to_settle);
    CHECK(result.printed == "12\ttwo\n3123\t3\n");
    CHECK(outcome_of(result) == "05");
}

TEST_CASE("bytes that only the third pass emits move the labels after them") {
    CHECK(outcome_of(assembled(" db after\n" + block("; luamc-ok", "sj.add_word(0)") + "after\n")) ==
          "03 00 00");
}

TEST_CASE("a variable may count the passes") {
    CHECK(outcome_of(assembled(block("pass1", "_pl('n = 0')") +
                               " if __PASS__ > 1\nn = n + 1\n endif\n db n")) == "02");
}

TEST_CASE("a source with scripts that never settles is given up after twenty rounds") {
    CHECK(contains(messages_of(assembled(block("", "") + " if x\nx equ 0\n else\nx equ 1\n endif")),
                   "after 60 passes"));
}

TEST_CASE("an error in an early pass is told once, and nothing that follows from it") {
    CHECK(messages_of(assembled(block("pass1", "error('no')\nfunction f() end") + block("allpass", "f()") +
                                " db x")) == "t.asm:2:1: error: no\nerror('no')\n^~~~~~~~~~~\n");
    CHECK(assembled(block("allpass", "sj.warning('again')")).diagnostics.size() == 1);
    CHECK_FALSE(assembled(block("allpass", "if sj.pass == 1 then sj.error('first') end")).ok());
    CHECK(assembled(block("allpass", "assert(_c('later') == 1)") + "later equ 1").ok());
}

TEST_CASE("an error names its line, the calls that led there and the macro") {
    const std::string source =
        block("pass1", "function f(x)\n  return x + 1\nend") + "m macro\n" + block("", "f()") + " endm\n m\n";
    const assembler::Result result = assembled(source);
    REQUIRE(result.diagnostics.size() == 1);
    const Diagnostic& error = result.diagnostics[0];
    CHECK(error.where.line == 3);
    CHECK(error.message == "attempt to perform arithmetic on a nil value (local 'x')");
    REQUIRE(error.notes.size() == 2);
    CHECK(error.notes[0].where.line == 8);
    CHECK(error.notes[1].where.line == 11);
    CHECK(stopped("\nerror({})") == "3: the script has raised an error that is not a string");
    CHECK(stopped("local function f() error('mine', 2) end\nf()") == "3: mine");
    CHECK(stopped("coroutine.wrap(function()\nerror('inner')\nend)()") == "3: inner");
    CHECK(stopped("coroutine.yield()") == "2: attempt to yield from outside a coroutine");
}

TEST_CASE("a script can end the source, or the run") {
    CHECK(outcome_of(assembled(" nop\n" + block("allpass", "pcall(sj.exit, 0) sj.add_byte(1)") + " halt")) ==
          "00");
    CHECK(stopped("sj.exit()") == "2: the script has ended the run, with status 1");
    CHECK(stopped("os.exit(13)") == "2: the script has ended the run, with status 13");
}

TEST_CASE("a script may run a macro or a coroutine that runs another") {
    const std::string inner = "m macro\n" + block("allpass", "sj.add_byte(n)") + " endm\n";
    CHECK(outcome_of(assembled(inner + block("allpass", "n = 1 _pc('m') n = 2 coroutine.wrap(_pc)('m')"))) ==
          "01 02");
    CHECK_FALSE(assembled("m macro\n" + block("allpass", "_pc('m')") + " endm\n m").ok());
}

TEST_CASE("lua is a label in column 1, but a directive there with --dirbol") {
    CHECK(outcome_of(assembled("lua\n db 1 : db 2\n" + block("allpass", "sj.add_byte(3)"))) == "01 02 03");
    CHECK(outcome_of(assembled("LUA ALLPASS\nsj.add_byte(('a'):byte())\nENDLUA", {.flags = {"--dirbol"}})) ==
          "61");
}

TEST_CASE("a listing shows what a script emits") {
    const assembler::Result result =
        assembled(block("allpass", "sj.add_byte(7) _pc('ld a,1')"), {.listing_file = "t.lst"});
    CHECK(contains(text_of(result, "t.lst"),
                   "    3   0000 07                   endlua\n    2   0001 3E 01           7   ld a,1\n"));
}

TEST_CASE("scripts give the same bytes every time") {
    const std::string source = block("", "print(math.random(1 << 40), os.time(), os.date('%Y-%m-%d %H'))");
    CHECK(assembled(source).printed == assembled(source).printed);
    CHECK(assembled(source, {.time = 86'400}).printed.ends_with("\t86400\t1970-01-02 00\n"));
}

TEST_CASE("no kind of work in a script escapes the count of steps") {
    for (const char* script : {
             "while true do end",
             "while true do pcall(function() while true do end end) end",
             "local function f() while true do xpcall(f, f) end end f()",
             "xpcall(function() while true do end end, function() while true do end end)",
             "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
             "local x <close> = setmetatable({}, {__close = function() while true do end end})",
             "while true do sj.add_byte(0) sj.current_address = 0 end",
             "while true do print() end",
             "local s = ('x'):rep(1e6) for i = 1, 100 do local t = s .. i end",
             "string.rep('', 1 << 60)",
             "table.move({}, 1, 1 << 60, 1)",
             "table.insert(setmetatable({}, {__len = function() return 1 << 60 end}), 1, 0)",
             "table.concat(setmetatable({}, {__index = type}), '', 1, 1 << 60)",
             "local s = ('x'):rep(1e6) for i = 1, 100 do utf8.len(s) end",
             "local s = ('x'):rep(1e6) for i = 1, 100 do collectgarbage() end",
             "string.find(('a'):rep(40), ('a?'):rep(40) .. ('a'):rep(40))",
             "string.gsub(('a'):rep(2000), '(.-)[a-z]*%1b', '')",
             "string.gmatch(('('):rep(1e5), '%b()')",
             "string.find(('a'):rep(1e6), ('a'):rep(1e5) .. 'b', 1, true)",
         }) {
        CAPTURE(script);
        CHECK(stopped(script) == "2: the source expands too far: one pass takes over 0.1 million steps");
    }
    CHECK(stopped("setmetatable({}, {__gc = function() while true do end end}) collectgarbage()").empty());
    CHECK(stopped("assert(not (debug.sethook or package.loadlib or getmetatable(io.stdout)))").empty());
    CHECK(stopped("assert(load(string.dump(function() end)))") ==
          "2: attempt to load a binary chunk (mode is 't')");
}

TEST_CASE("a search through a long text costs little if it is easy") {
    CHECK(stopped(
              "local n = 0 for a, b in ('key = 12;'):rep(3000):gmatch('(%a+)%s*=%s*([^;]-);') do n = n + b "
              "end\n"
              "assert(n == 36000 and not ('x'):rep(1e4):find('^x*y') and not pcall(string.find, 'x', '[%'))")
              .empty());
}

TEST_CASE("a script's data counts towards the memory limit") {
    CHECK(stopped("local t = {}\nfor i = 1, 1e6 do t[i] = i end") ==
          "3: the scripts and the source take over 4 MB");
    CHECK(stopped("local s = ('x'):rep(1e6) for i = 1, 4 do local t = s .. i end").empty());
}

}  // namespace
}  // namespace vft::test
