// What a player does at the window, as the program sees it.
#include <fmt/core.h>

#include "system/window/player.hpp"

namespace vft::test {
namespace {

// SPY prints the three values whenever one of them changes.
std::string spy_on(std::string_view three_values) {
    return fmt::format(
        "NEEDS INTERRUPTS  DECIMAL  CREATE SEEN -1 , -1 , -1 ,\n"
        ": NEW? ( x n -- f ) 2* SEEN + 2DUP @ - >R ! R> ;\n"
        ": SHOW .\" <\" 6 0 DO SEEN I + @ . 2 +LOOP .\" >\" CR ;\n"
        ": ROW ( port -- keys ) P@ 31 AND 31 XOR ;\n"
        ": SPY BEGIN ISR-SYNC {} 2 NEW? SWAP 1 NEW? OR SWAP 0 NEW? OR IF SHOW THEN AGAIN ;",
        three_values);
}

}  // namespace

TEST_CASE("the prompt takes text as the host's keyboard lays it out, and outlives an error") {
    for (const std::string target : {"next", "microdrive"}) {
        CAPTURE(target);
        Player player(": TWICE 2* ;", target);
        Player::type_line("21 TWICE . .( [a]|~)");
        player.await("42 [a]|~");
        Player::type_line(".( oops) CR X1");
        player.await("oops");
        Player::give_text('9');
        Player::tap(SDLK_BACKSPACE);
        Player::type_line("7 100 + . CR BYE");
        player.await("\n107 ");
        CHECK(player.await_end() == ExitStatus::success);
    }
}

TEST_CASE("keys are held in the matrix, and the briefest tap is seen") {
    Player player(spy_on("$FEFE ROW $DFFE ROW $7FFE ROW"));
    Player::type_line("SPY");
    player.await("<0 0 0 >");
    Player::press('o');
    player.await("<0 2 0 >");
    Player::press(SDLK_LSHIFT);
    player.await("<1 2 0 >");
    Player::release('o');
    player.await("<1 0 0 >");
    Player::press('\'', KMOD_LSHIFT);  // a quote is SYMBOL SHIFT and P, without CAPS SHIFT
    Player::give_text('"');
    player.await("<0 1 2 >");
    Player::release('\'');
    Player::release(SDLK_LSHIFT);
    player.await("<0 0 0 >");
    Player::tap(SDLK_ESCAPE);
    player.await("<1 0 1 >\n<0 0 0 >");
    Player::press(SDLK_LEFT);
    player.await("<1 0 0 >");
    CHECK(player.close() == ExitStatus::success);
}

TEST_CASE("the arrows and the keypad are joysticks, seen where Next register 5 says") {
    Player player(spy_on("31 P@ 55 P@ $F7FE ROW $FEFE ROW 32 * +") + " : KEMPSTONS $43 5 REG! ;");
    const auto steer = [] {
        for (const SDL_Keycode key : {SDLK_UP, SDLK_RCTRL, SDLK_KP_4}) Player::press(key);
    };
    SUBCASE("at first the second is the keys 1 to 5") {
        Player::type_line("SPY");
        player.await("<0 0 0 >");
        steer();
        player.await("<24 0 1 >");
    }
    SUBCASE("or it has a port") {
        Player::type_line("KEMPSTONS SPY");
        player.await("<0 0 0 >");
        steer();
        player.await("<24 2 0 >");
    }
}

TEST_CASE("game controllers come and go") {
    Player player(spy_on("31 P@ 55 P@ 0") + " $4B 5 REG!");  // a Mega Drive pad, and a Kempston
    Player::type_line("SPY");
    player.await("<0 0 0 >");
    const auto plug_in = [] {
        return SDL(JoystickOpen)(SDL(JoystickAttachVirtual)(
            SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0));
    };
    SDL_Joystick* const first = plug_in();
    SDL_Joystick* const second = plug_in();
    SDL(JoystickSetVirtualButton)(first, SDL_CONTROLLER_BUTTON_START, 1);
    SDL(JoystickSetVirtualAxis)(first, SDL_CONTROLLER_AXIS_LEFTX, -30'000);
    SDL(JoystickSetVirtualButton)(second, SDL_CONTROLLER_BUTTON_START, 1);
    SDL(JoystickSetVirtualButton)(second, SDL_CONTROLLER_BUTTON_A, 1);
    player.await("<130 16 0 >");
    SDL(JoystickDetachVirtual)(0);
    player.await("<0 16 0 >");
}

TEST_CASE("the mouse moves, clicks and scrolls") {
    Player player(spy_on("$FBDF P@ $FFDF P@ $FADF P@"));
    Player::type_line("SPY");
    player.await("<0 0 15 >");
    Player::send({.motion = {.type = SDL_MOUSEMOTION, .xrel = 200, .yrel = -5}});
    player.await("<127 5 15 >\n<200 5 15 >");
    Player::send({.button = {.type = SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT}});
    Player::send({.button = {.type = SDL_MOUSEBUTTONUP, .button = SDL_BUTTON_LEFT}});
    player.await("<200 5 13 >\n<200 5 15 >");
    Player::send({.wheel = {.type = SDL_MOUSEWHEEL, .y = 2}});
    player.await("<200 5 47 >");
}

TEST_CASE("a script has a second joystick too") {
    CHECK(User().run({"-e", "31 P@ . 55 P@ .", "--keys", "{joystick up}{joystick2 left fire}"}).out ==
          "8 18 ");
}

}  // namespace vft::test
