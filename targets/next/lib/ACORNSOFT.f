\ Acornsoft FORTH, the BBC Micro's FORTH-79, as a vocabulary over vForth.
\ Its source is in dialects/acornsoft; scaffold.f says how that is put together.

FORTH DEFINITIONS
NEEDS DEPTH  NEEDS ROLL  NEEDS J  NEEDS PARSE  NEEDS [']  NEEDS (?ROOM)

VOCABULARY (ACORN-WORDS) ( -- )
VOCABULARY (ACORN-INSIDE) ( -- )
(ACORN-INSIDE) DEFINITIONS

INCLUDE dialects/acornsoft/primitives.f
INCLUDE dialects/acornsoft/scaffold.f
INCLUDE dialects/acornsoft/errors.f
INCLUDE dialects/acornsoft/numbers.f
INCLUDE dialects/acornsoft/output.f
INCLUDE dialects/acornsoft/input.f
INCLUDE dialects/acornsoft/compiler.f
INCLUDE dialects/acornsoft/blocks.f
INCLUDE dialects/acornsoft/dictionary.f
INCLUDE dialects/acornsoft/bbc-only.f
INCLUDE dialects/acornsoft/start.f

FORTH DEFINITIONS (ACORN-INSIDE)
: ACORNSOFT ( -- ) \ Speak Acornsoft FORTH from now on, until VFORTH.
  TAKE-OVER ;
SEAL ACORNSOFT
