#include <fmt/core.h>

#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

// What the 1.8 manual documents outside its hardware chapters, and the kernel lacks.
constexpr std::string_view manual_words = R"(
    +TO -?EXECUTE 2CONSTANT 2ROT 2VARIABLE 3DUP :NONAME ;S <> >NUMBER ABORT" ALIGN ALIGNED BETWEEN BINARY
    CALL# CATCH CELL D- D0= D< D= DMAX DMIN DSQRT DUP>R DU< ENUMERATED EVALUATE EXEC: EXPECT FLIP INVERT INVV
    J K M*/ M+ MARK MS OCTAL POSTPONE R>DROP RANDOM RANDOMIZE RECURSE RENAME RND ROLL SPLIT THROW TO TRUV
    UNLOOP VALUE WAIT-KEY WITHIN ['] CASE OF ENDOF ENDCASE (OF) S" TESTING T{ -> }T SHOW-PROGRESS ?VOCAB
    LOCATE GREP BSEARCH COMPARE SEE DUMP .WORD .S DEPTH
    FLOATING INTEGER NO-FLOATING D>F F>D FLOAT FIX F>PAD F.R F. PLACES 1/2 PI F- F+ F* F/ FNEGATE FSGN FABS
    F/MOD F** FMOD F*/ F< F> F0< F0> FLN FEXP FINT FSQRT FSIN FCOS FTAN FASIN FACOS FATAN RAD>DEG DEG>RAD
    FOP >W W> >F EDITOR -MOVE .PAD BCOPY LINE SAVE ROOM TEXT UNUSED WHERE WIPE B D E H INS L N P RE S
    ASSEMBLER HOLDPLACE DISP, BACK, C;)";

constexpr std::string_view manual_words_of_the_next = R"(
    HEAP POINTER H" +" +C (H") HP, SKIP-PAGE HEAP-INIT HEAP-DONE INKEY USE LOAD-BYTES SAVE-BYTES LOAD2BLOCK
    PAD" REMOUNT SCREEN-TO-FILE SCREEN-FROM-FILE F_FSTAT TOUCH UNLINK DIR PWD CD VIEW ZAP ZAP" SPEED!)";

// The rest of Forth 2012's Core and Core Extension word sets.
constexpr std::string_view standard_words = R"(
    CHAR+ CHARS ENVIRONMENT? FIND MOVE SOURCE 0<> 2>R 2R> 2R@ ACTION-OF BUFFER: C" DEFER DEFER! DEFER@ FALSE
    HOLDS IS PARSE PARSE-NAME REFILL RESTORE-INPUT S\" SAVE-INPUT TRUE U.R U>)";

// Each word meets the dictionary of a fresh boot, and a base in which few numbers are what they seem.
void check_each_loads(std::string_view target, std::string_view words) {
    runner::Session session(built_image(target));
    for (const std::string_view word : split_words(words)) {
        INFO(target, ": NEEDS ", word);
        const runner::Outcome outcome = session.evaluate(
            fmt::format("MARKER FRESH 7 BASE ! NEEDS {0} ' {0} DROP BASE @ DECIMAL . FRESH", word));
        CHECK(outcome.output == "7 ");
        CHECK(session.stack().empty());
    }
}

}  // namespace

TEST_CASE("every documented word loads alone, silently, and in any base") {
    for (const char* target : both_cpus) {
        check_each_loads(target, manual_words);
        check_each_loads(target, standard_words);
    }
    check_each_loads("next", manual_words_of_the_next);
}

TEST_CASE("a package with a vocabulary of its own loads while the user's vocabulary takes new words") {
    for (const std::string package : {"ASSEMBLER", "EDIT", "EDITOR", "LED", "LOCALS", "ACORNSOFT"}) {
        INFO(package);
        runner::Session session(built_image("next"));
        session.evaluate("VOCABULARY GAME GAME DEFINITIONS NEEDS DEPTH NEEDS CASE NEEDS FLIP");
        CHECK(error_of([&] { session.evaluate("NEEDS " + package); }) == "");
    }
}

TEST_CASE("every file of inc/ loads alone") {
    const runner::Image image = built_image("next");
    runner::Session session(image);
    for (const fs::directory_entry& entry : fs::directory_iterator(image.folder / "inc")) {
        // The others only point at a file that is tested in its own right.
        if (split(trim(read_text(entry.path())), '\n').size() == 1) continue;
        const std::string name = entry.path().filename().string();
        INFO(name);
        CHECK(error_of([&] { session.evaluate("MARKER FRESH INCLUDE inc/" + name + " FRESH"); }) == "");
        CHECK(session.stack().empty());
    }
}

}  // namespace vft::test
