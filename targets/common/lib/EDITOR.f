\ The line editor. Its commands work on the current screen, and hold a line in PAD.
\ Some are also hexadecimal numbers, so they have a vocabulary of their own.

FORTH DEFINITIONS
NEEDS LINE  NEEDS -MOVE  NEEDS TEXT  NEEDS .PAD  NEEDS WIPE  NEEDS SAVE  NEEDS (?ROOM)

VOCABULARY EDITOR ( -- ) \ Search the line editor's commands first.
IMMEDIATE

\ Not DEFINITIONS, which would tell the build that NEEDS cannot reach these words.
EDITOR CONTEXT @ CURRENT !

: L ( -- ) \ List the current screen.
  SCR @ LIST ;
: N ( -- ) \ List the next screen.
  SCR @ 1+ LIST ;
: B ( -- ) \ List the screen before.
  SCR @ 1- 1 MAX LIST ;

: H ( n -- ) \ Hold a copy of line n in PAD.
  C/L (?ROOM)  LINE PAD 1+ C/L CMOVE  C/L PAD C! ;
: E ( n -- ) \ Erase line n.
  LINE C/L BLANK UPDATE ;
: RE ( n -- ) \ Replace line n with the text in PAD.
  DUP E  PAD COUNT C/L MIN ROT LINE SWAP CMOVE UPDATE ;
: S ( n -- ) \ Free line n by moving it and those below it down; the last is lost.
  DUP LINE DROP  L/SCR 1- BEGIN 2DUP < WHILE
    DUP 1- LINE OVER -MOVE  1-
  REPEAT DROP E ;
: D ( n -- ) \ Hold line n in PAD and delete it, moving those below it up.
  DUP H  L/SCR 1- TUCK SWAP ?DO I 1+ LINE I -MOVE LOOP  E ;
: INS ( n -- ) \ Insert the text in PAD as line n.
  DUP S RE ;
: P ( n "text" -- ) \ Put the rest of the input, up to a tilde, on line n.
  [CHAR] ~ TEXT RE ;

\ The commands are ready for use until the next colon definition, or FORTH.
FORTH DEFINITIONS EDITOR
