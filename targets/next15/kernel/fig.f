\ The words of vForth 1.5 that 1.8 lacks, spells otherwise or means otherwise.
\
\ This file is still written in the shared kernel's Forth: where threading.asm conceals a name, using
\ it here means the 1.8 word, whose true flag is -1. NEGATE turns that into fig-Forth's 1.

32 USER IN ( -- a ) \ Holds the offset of the unread part of the input.
58 USER USE ( -- a ) \ Holds the block buffer to be reused next.
74 USER DL ( -- a ) \ Holds the stream that a LOAD of a negative number is reading.

\ Numbers and memory

: MINUS ( n -- -n ) \ Change the sign.
  NEGATE ;

: DMINUS ( d -- -d ) \ Change the sign of a double.
  DNEGATE ;

: S->D ( n -- d ) \ Widen a number to a double.
  S>D ;

: M/ ( d n -- rem quot ) \ Divide a double, rounding toward zero.
  SM/REM ;

: M/MOD ( ud u -- rem ud' ) \ Divide a double without sign, giving a double quotient.
  >R 0 R@ UM/MOD  R> SWAP >R UM/MOD R> ;

: 2ROT ( d1 d2 d3 -- d2 d3 d1 ) \ Bring the third pair of cells to the top.
  >R >R 2SWAP R> R> 2SWAP ;

: 2@ ( a -- d ) \ Fetch a double, whose low cell comes first in memory.
  2@ SWAP ;

: 2! ( d a -- ) \ Store a double, the low cell first.
  >R SWAP R> 2! ;

: BLANKS ( a u -- ) \ Set u bytes to blanks.
  BLANK ;

: SIGN ( n d -- d ) \ Put a minus sign in front of the pictured number if n is negative.
  ROT SIGN ;

: DIGIT ( c base -- u 1 | 0 ) \ The value of a character, if it is a digit in the base.
  DIGIT NEGATE ;

: (SGN) ( a -- a' f ) \ Step over a sign at a+1, if there is one. f is true for a minus.
  (SGN) NEGATE ;

\ The dictionary

: (FIND) ( a nfa -- cfa count 1 | 0 ) \ Search one chain of names for a counted string.
  (FIND) NEGATE ;

: -FIND ( "name" -- cfa count 1 | 0 ) \ Search for the next word of the input.
  -FIND NEGATE ;

: CREATE ( "name" -- ) \ Lay a smudged header whose code field points at what follows. SMUDGE ends it.
  CODE  HERE CELL+ , ;

: CODE ( "name" -- ) \ The later name of CREATE.
  CODE  HERE CELL+ , ;

: ;CODE ( -- ) \ End a defining word. Machine code for its children follows.
  [COMPILE] ;CODE SMUDGE ; IMMEDIATE

: VARIABLE ( x "name" -- ) \ Define a word that gives the address of a cell, which starts as x.
  CREATE , ;

: <BUILDS ( "name" -- ) \ Define a word for DOES> to give a meaning to.
  0 CONSTANT ;

: DOES> ( -- ) \ Make the newest word run the rest of this one, given the address of its data.
  R> LATEST PFA !  LABEL do_builds RUNS ;

: VALUE ( x "name" -- ) \ Define a word that gives x, until TO changes it.
  CONSTANT ;

: TO ( x "name" -- ) \ Store x in a VALUE.
  ' >BODY  STATE @ IF  (LIT,) COMPILE !  ELSE ! THEN ; IMMEDIATE

: RENAME ( "old" "new" -- ) \ Give a word another name of the same length.
  ' <NAME COUNT $1F AND  BL WORD COUNT  2 PICK - 14 ?ERROR
  -ROT  2DUP + 1- >R  CMOVE  R> $80 TOGGLE ;

: LEAVE ( -- ) \ Set the limit to the index, so that the loop ends at its next LOOP or +LOOP.
  R>  R> R> DROP DUP >R >R  >R ;

\ Input

: ?TERMINAL ( -- f ) \ True while BREAK is pressed.
  ?TERMINAL NEGATE ;

\ The kernel gives the keys <=, >= and <> as control codes.
: KEY ( -- c ) \ Flash the cursor until a key is pressed. Caps lock, or the <> key, takes effect and gives 6.
  CURS KEY
  DUP $1A = OVER 3 = OR IF  DROP BL EXIT  THEN
  DUP $18 = IF  LABEL sys_flags2 8 TOGGLE  DROP 0  THEN
  ?DUP 0= IF 6 THEN ;

: EXPECT ( a u -- ) \ Read a line of up to u characters from the keyboard. SPAN gets its length.
  ACCEPT DROP ;

: INKEY ( -- c ) \ The next byte of the selected stream, or 0 if it has none.
  (INPUT) 0 MAX ;

| : STREAM-BYTE ( -- c|-1 )  BEGIN (INPUT) DUP 0= WHILE  ?TERMINAL OR ?DUP UNTIL THEN ;

| : STREAM-LINE ( a u -- u' end? )
  >R 0 0
  BEGIN OVER R@ < WHILE  DROP STREAM-BYTE  DUP 13 > OVER 9 = OR WHILE
    >R 2DUP + R> SWAP C!  1+ 0
  REPEAT THEN
  R> DROP  0< >R  TUCK + 0 SWAP C!  R> ;

: -ACCEPT ( a u -- u' ) \ Read a line of up to u characters from the selected stream. A zero byte follows it.
  STREAM-LINE DROP ;

\ This stands in for TIB, whose own line is not finished yet.
| CREATE STREAM-TEXT ( -- a )  130 ALLOT

\ INTERPRET leaves an empty word at HERE, unless ;S has cut it short.
| : LOAD-LINE ( -- end? )
  DEVICE @  DL @ SELECT  TIB @ 129 STREAM-LINE >R  SWAP SELECT
  129 = 35 ?ERROR  0 >IN !  INTERPRET  R> (HERE) NAME? OR ;

| : LOAD-STREAM ( stream -- )
  TIB @ STREAM-TEXT = 36 ?ERROR
  DL !  TIB @ >R BLK @ >R >IN @ >R  STREAM-TEXT TIB !  0 BLK !
  BEGIN LOAD-LINE UNTIL
  R> >IN ! R> BLK ! R> TIB ! ;

: LOAD ( n -- ) \ Interpret screen n, or stream -n if n is negative, up to its end or to ;S.
  DUP 0< IF NEGATE LOAD-STREAM ELSE LOAD THEN ;

\ The system

: SAVE-BUFFERS ( -- ) \ Write every changed block.
  FLUSH ;

: WARM ( -- ) \ Forget the blocks in memory, and ABORT.
  EMPTY-BUFFERS WARM ;

: X ( -- ) \ Clear the screen and print the banner.
  CLS .BANNER ;
