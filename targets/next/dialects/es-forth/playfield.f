\ The Atari's graphics modes. Mode 0 is the console. The others are drawn on Layer 2 at 320 by 256, where
\ a byte is a pixel's value, columns follow one another, and the playfield's 192 rows start at row 32.

VARIABLE COL ( -- a ) \ Holds the colour, or in a text mode the character, that PLOT and DRAW use.
: COLOR ( n -- ) \ Choose the colour, or in a text mode the character, for PLOT and DRAW.
  COL ! ;

\ For each mode: the width and height of a dot, its highest value, and the dots across a character or 0.
: (MODE,) ( width height highest across -- )  2SWAP SWAP C, C, SWAP C, C, ;
CREATE (MODES) ( -- a )
  1 1 0 8 (MODE,)   2 1 1 8 (MODE,)   2 2 1 8 (MODE,)   8 8 3 0 (MODE,)
  4 4 1 0 (MODE,)   4 4 3 0 (MODE,)   2 2 1 0 (MODE,)   2 2 3 0 (MODE,)
  1 1 1 0 (MODE,)   4 1 15 0 (MODE,)  4 1 15 0 (MODE,)  4 1 15 0 (MODE,)
  2 1 3 4 (MODE,)   2 2 3 4 (MODE,)   2 1 1 0 (MODE,)   2 1 3 0 (MODE,)

\ The same four bytes for the present mode.
CREATE (GEOMETRY) ( -- a )  0 , 0 ,
: (HIGHEST) ( -- n )  (GEOMETRY) 2 + C@ ;
: (ACROSS) ( -- n )  (GEOMETRY) 3 + C@ ;

CREATE (COLUMNS) ( -- a )  64 ,
CREATE (ROWS) ( -- a )  24 ,

\ Memory: ten pages for Layer 2, then one for the characters that a text mode shows.

VARIABLE (PAGE) ( -- a )                 \ the first of them, or 0
VARIABLE (OLD-BANK) ( -- a )             \ where Layer 2 was before

: (IDE-BANK) ( reason page -- failed )  0 0 $01BD M_P3DOS >R 2DROP 2DROP R> ;
: (FREE-PAGES) ( end first -- )  ?DO 3 I (IDE-BANK) DROP LOOP ;
: (TAKE-PAGES) ( first -- f )
  DUP 11 BOUNDS DO  2 I (IDE-BANK) IF  I SWAP (FREE-PAGES) 0 LEAVE  THEN  LOOP ;
: (FIND-PAGES) ( -- )
  212 40 DO  I (TAKE-PAGES) ?DUP IF (PAGE) ! LEAVE THEN  2 +LOOP
  (PAGE) @ 0= 147 (?FAIL)  $12 REG@ (OLD-BANK) ! ;

: (CLIP) ( last-row last-column -- )  1 $1C REG!  0 $18 REG!  $18 REG!  0 $18 REG!  $18 REG! ;
: (SHOW-LAYER) ( f -- )  $80 AND  $69 REG@ $7F AND OR  $69 REG! ;
: (CONSOLE-ONLY) ( -- )
  0 (MODE) !  64 (COLUMNS) !  24 (ROWS) !
  (PAGE) @ IF
    0 (SHOW-LAYER)  0 $70 REG!  191 255 (CLIP)  (OLD-BANK) @ $12 REG!
    (PAGE) @ 11 BOUNDS (FREE-PAGES)  0 (PAGE) !
  THEN ;

\ Dots and characters. These leave another page in the window.

CODE (DOT) ( x y -- a )
  EXX  POP BC|  POP HL|  LDX() DE| (GEOMETRY) AA,
  LD B'| E|  LD E'| C|  MUL  LD C'| E|                \ a width is a power of two
  HERE  SRL B|  JRF CY'| HOLDPLACE  ADDHL HL|  JP SWAP AA,  HERE DISP,
  LD A'| L|  ORN $E0 N,  LD B'| A|  ADDBC, 32 NN,  PUSH BC|
  ADDHL HL|  ADDHL HL|  ADDHL HL|  LDA() (PAGE) AA,  ADDA H|  NEXTREGA $57 P,
  EXX  NEXT C;
CODE (DOT!) ( value a -- )
  EXX  POP HL|  POP BC|  LDX() DE| (GEOMETRY) AA,  LD A'| L|
  HERE
    LD B'| D|  HERE  LD (HL)'| C|  INC L'|  DJNZ BACK,
    LD L'| A|  INC H'|  DEC E'|
  JRF NZ'| BACK,
  EXX  NEXT C;

: (CODE) ( x y -- a )  (PAGE) @ 10 + MMU7!  40 * + $E000 + ;

\ Modes 1 and 2 have 64 glyphs, and the rest of a character's code picks its colour register.
: (SHAPE) ( c -- a )
  127 AND  (MODE) @ 3 < IF  DUP BL < IF 32 + THEN  DUP 95 > IF 32 - THEN  THEN  (GLYPH) ;
: (TINT) ( c bits -- value )
  (MODE) @ 3 < IF  SWAP DUP 2 6 (FIELD)  SWAP 127 AND 32 - 64 U< + 2+ *
  ELSE  TUCK 3 = SWAP 127 > AND -  THEN ;
: (GLYPH-ROW) ( c byte x y -- )
  SWAP (ACROSS) *  DUP (ACROSS) + 1- DO
    2 PICK  2 PICK (HIGHEST) AND (TINT)  I 2 PICK (DOT) (DOT!)
    SWAP (HIGHEST) 2/ 1+ RSHIFT SWAP
  -1 +LOOP DROP 2DROP ;
: (CHARACTER!) ( c x y -- )
  2 PICK 2 PICK 2 PICK (CODE) C!
  8 0 DO  2 PICK DUP (SHAPE) I + C@  3 PICK 3 PICK 8 * I + (GLYPH-ROW)  LOOP DROP 2DROP ;

\ The console keeps no characters, so its glyphs are read back. Its odd columns are in page 11.
: (CONSOLE@) ( x y -- c )
  OVER 1 AND 10 + MMU7!  DUP 24 AND 8 LSHIFT  SWAP 7 AND 32 * +  SWAP 2/ + $E000 +
  0 128 BL DO
    0 8 0 DO  2 PICK I 8 LSHIFT + C@  J (GLYPH) I + C@ XOR OR  LOOP
    0= IF DROP I LEAVE THEN
  LOOP NIP ;
: (AT) ( x y -- )  22 (EMITC) (EMITC) (EMITC) ;

\ The cursor. Each axis has its position, then DRAW's distance and error.

CREATE (CURSOR-X) ( -- a )  0 , 0 , 0 ,
CREATE (CURSOR-Y) ( -- a )  0 , 0 , 0 ,
: (CURSOR) ( -- x y )  (CURSOR-X) @ (CURSOR-Y) @ ;
: (?INSIDE) ( x y -- x y )  OVER (COLUMNS) @ U<  OVER (ROWS) @ U< AND 0= IF -1 141 (?FAIL) THEN ;

: POSITION ( x y -- ) \ Move the cursor.
  (MODE) @ 0= IF 2DUP (?INSIDE) (AT) THEN  (CURSOR-Y) !  (CURSOR-X) ! ;

: (MARK) ( n -- )
  MMU7@ >R  $FF AND (CURSOR) (?INSIDE)
  (MODE) @ 0= IF  (AT) 127 AND BL MAX (EMITC)  ELSE
  (ACROSS) IF  (CHARACTER!)  ELSE  (DOT) SWAP (HIGHEST) AND SWAP (DOT!)  THEN THEN
  R> MMU7! ;

: PLOT ( x y -- ) \ Set a point to the colour in COL.
  POSITION COL @ (MARK) ;

: LOCATE ( x y -- n ) \ The colour of a point, or in a text mode its character.
  MMU7@ >R  (?INSIDE) 2DUP POSITION
  (MODE) @ 0= IF (CONSOLE@) ELSE  (ACROSS) IF (CODE) ELSE (DOT) THEN C@  THEN
  R> MMU7! ;

: (AIM) ( target axis -- distance )  TUCK @ -  DUP ROT CELL+ !  ABS ;
: (STEP) ( steps axis -- )
  >R  R@ CELL+ @ ABS R@ 4 + +!
  R@ 4 + @ OVER < IF DROP ELSE  NEGATE R@ 4 + +!  1 R@ CELL+ @ +- R@ +!  THEN  R> DROP ;

: DRAW ( x y -- ) \ Draw a line from the cursor to a point, in the colour in COL.
  (?INSIDE)  (CURSOR-Y) (AIM)  SWAP (CURSOR-X) (AIM)  MAX
  DUP 2/  DUP (CURSOR-X) 4 + !  (CURSOR-Y) 4 + !
  DUP 0 ?DO  DUP (CURSOR-X) (STEP)  DUP (CURSOR-Y) (STEP)  COL @ (MARK)  LOOP DROP ;

\ The device S:

: (WIPE) ( -- )
  0 0 POSITION  (MODE) @ 0= IF CLS EXIT THEN
  MMU7@  (PAGE) @ 10 BOUNDS DO
    I MMU7!  $E000 $2000 16 FILL  0 $E020 DO  I 192 ERASE  256 +LOOP
  LOOP
  0 0 (CODE) 960 BL FILL  MMU7! ;

: (NEW-ROW) ( -- )  0 (CURSOR-X) !  1 (CURSOR-Y) +! ;
: (ADVANCE) ( -- )  1 (CURSOR-X) +!  (CURSOR-X) @ (COLUMNS) @ = IF (NEW-ROW) THEN ;
: (PUT-POINT) ( c -- )
  DUP 155 = IF DROP (NEW-ROW) EXIT THEN
  DUP 125 = IF DROP (WIPE) EXIT THEN
  (MARK) (ADVANCE) ;
: (GET-POINT) ( -- n )  (CURSOR) LOCATE (ADVANCE) ;

\ In the options, 16 asks for four rows of the console below the playfield, and 32 keeps the picture.
: (SET-MODE) ( options mode -- )
  15 AND  (PAGE) @ 0= OVER AND IF  (FIND-PAGES) SWAP 31 AND SWAP  THEN
  (USUAL-COLOURS)  DUP 11 = IF 6 (COLOURS) 8 + C! THEN
  DUP IF
    DUP (MODE) !  4 * (MODES) + (GEOMETRY) 4 CMOVE
    DUP 16 AND 0=  (MODE) @ 9 - 3 U< OR  IF 255 192 ELSE 191 160 THEN
    (GEOMETRY) 1+ C@ /  320 (GEOMETRY) C@ /
    (ACROSS) IF  (ACROSS) /  SWAP 8 / SWAP  THEN  (COLUMNS) ! (ROWS) !
    159 (CLIP)  $10 $70 REG!  (PAGE) @ 2/ $12 REG!  CLS 0 20 (AT)  0 0 POSITION
  ELSE DROP (CONSOLE-ONLY) THEN
  32 AND 0= IF (WIPE) THEN  (PAINT)  (MODE) @ IF -1 (SHOW-LAYER) THEN ;
