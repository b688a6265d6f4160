\ What EDIT and LED share: a page of sixteen rows with a cursor, and the keys.
\ It is written so that next15, whose true flag is 1, can load it too.
\ Each editor gives a table of the methods below, which reach its own text.
\
\   row 0 title | 1 ruler | 2-17 text | 18 ruler | 19 status | 20 PAD | 21 command | 22-23 legend

FORTH DEFINITIONS
NEEDS EDITING

EDITING DEFINITIONS

VARIABLE METHODS ( -- a )
: METHOD ( offset "name" -- offset' )
  CREATE DUP , CELL+  DOES> @ METHODS @ + @ EXECUTE ;

0
METHOD ROW-WIDTH ( -- n )
METHOD .HEADING ( -- )
\ The number that the status line gives the top row.
METHOD TOP-NUMBER ( -- n )
\ A row's text, to read and to change.
METHOD ROW> ( row -- a )
METHOD >ROW ( row -- a )
METHOD OPEN-ROW ( row -- )
METHOD CLOSE-ROW ( row -- )
\ Comes before the rest of the cursor's row moves right.
METHOD MAKE-ROOM ( -- )
\ The cursor is leaving the page, up for -1 and down for 1. True if another page came.
METHOD PASS-EDGE ( n -- f )
METHOD TURN-PAGE ( n -- )
METHOD GO-TO ( n -- )
METHOD UNDO-TEXT ( -- )
METHOD WRITE-TEXT ( -- )
DROP

VARIABLE AT-ROW ( -- a )
VARIABLE AT-COLUMN ( -- a )
\ True while the command line holds something that the next key must clear.
VARIABLE NOTED ( -- a )

\ Drawing

: PRINT-AT ( row column -- )
  22 EMITC SWAP EMITC EMITC ;
: WIDE? ( -- f )
  ROW-WIDTH 32 > ;
\ The last column stays out of it, because the 48K's bottom row would scroll.
: FRESH-LINE ( row -- )
  DUP 0 PRINT-AT  ROW-WIDTH 1- SPACES  0 PRINT-AT ;

\ A code that cannot be printed shows as a letter in inverse video.
: .GLYPH ( c -- )
  DUP BL - 96 U< IF EMITC EXIT THEN
  127 AND DUP BL < IF 64 + THEN  INVV EMITC TRUV ;
: .GLYPHS ( a u -- )
  BOUNDS ?DO I C@ .GLYPH LOOP ;

: .ROW ( row -- )
  DUP ROW>  SWAP 2+ 0 PRINT-AT  ROW-WIDTH .GLYPHS ;
: .ROWS ( -- )
  0 FRESH-LINE .HEADING  L/SCR 0 DO I .ROW LOOP ;
: .RULER ( row -- )
  0 PRINT-AT  ROW-WIDTH 0 DO
    I 7 AND IF [CHAR] - ELSE [CHAR] + THEN EMITC
  LOOP ;

: HELD ( -- a u )
  PAD COUNT -TRAILING ;
: .HELD ( -- )
  20 FRESH-LINE ." pad: "  HELD ROW-WIDTH 6 - MIN .GLYPHS ;

: AT-CURSOR ( -- c )
  AT-ROW @ ROW> AT-COLUMN @ + C@ ;
: .FIELD ( n width -- )
  WIDE? IF SPACE .R SPACE ELSE .R THEN SPACE ;
: .STATUS ( -- )
  19 0 PRINT-AT
  ." row:" AT-ROW @ TOP-NUMBER +  TOP-NUMBER IF 5 ELSE 2 THEN .FIELD
  ." col:" AT-COLUMN @ 2 .FIELD
  ." hex:" AT-CURSOR HEX 2 .FIELD DECIMAL
  ." dec:" AT-CURSOR 3 .FIELD
  WIDE? IF ." chr: " THEN  AT-CURSOR .GLYPH SPACE ;

\ The 48K has no rows to spare, so there it covers the status and PAD for a while.
: .LEGEND ( -- )
  WIDE? IF 22 ELSE 19 THEN  DUP FRESH-LINE
  ." Quit Undo Write " ." Next Back Go"
  1+ FRESH-LINE
  ." Hold Repl Del Ins " ." Shift Put" ;

: NOTICE ( -- )
  21 FRESH-LINE  -1 NOTED ! ;
: .HINT ( -- )
  NOTICE ." cmd: EDIT, " ." then Q to quit"  0 NOTED ! ;

: .FRAME ( -- )
  CLS  1 .RULER  18 .RULER  WIDE? IF .LEGEND THEN  .ROWS .HELD .HINT ;

\ The cursor

: TO-CURSOR ( -- )
  AT-ROW @ 2+ AT-COLUMN @ PRINT-AT ;
: GO-HOME ( -- )
  0 AT-ROW !  0 AT-COLUMN ! ;
\ Moves n rows, and to that column, unless the text ends there.
: STEP-ROW ( column n -- )
  DUP AT-ROW @ +  DUP L/SCR U< IF NIP ELSE
    SWAP PASS-EDGE 0= IF 2DROP EXIT THEN  .ROWS
  THEN  L/SCR 1- AND AT-ROW !  AT-COLUMN ! ;
: STEP-LEFT ( -- )
  AT-COLUMN @ IF -1 AT-COLUMN +! ELSE ROW-WIDTH 1- -1 STEP-ROW THEN ;
: STEP-RIGHT ( -- )
  AT-COLUMN @ 1+ ROW-WIDTH < IF 1 AT-COLUMN +! ELSE 0 1 STEP-ROW THEN ;

\ Changing the text

\ The cursor's place, for a change, and how many characters follow it.
: ROW-TAIL ( -- a u )
  AT-ROW @ >ROW AT-COLUMN @ +  ROW-WIDTH AT-COLUMN @ - 1- ;
: PUT-BYTE ( c -- )
  DUP ROW-TAIL DROP C!  TO-CURSOR .GLYPH ;
: BLANK-TAIL? ( -- f )
  AT-ROW @ ROW> ROW-WIDTH -TRAILING NIP  AT-COLUMN @ > 0= ;
: DELETE-BYTE ( -- )
  BLANK-TAIL? IF EXIT THEN
  ROW-TAIL 2DUP >R DUP 1+ SWAP R> CMOVE  + BL SWAP C!  AT-ROW @ .ROW ;
: INSERT-BLANK ( -- )
  BLANK-TAIL? IF EXIT THEN  MAKE-ROOM
  ROW-TAIL OVER DUP 1+ ROT CMOVE>  BL SWAP C!  AT-ROW @ .ROW ;

: HOLD-ROW ( -- )
  AT-ROW @ ROW> PAD 1+ ROW-WIDTH CMOVE  ROW-WIDTH PAD C! ;
: HELD-FITS? ( -- f )
  HELD NIP ROW-WIDTH > DUP IF NOTICE ." PAD is too long." THEN 0= ;
: REPLACE-ROW ( -- )
  HELD AT-ROW @ >ROW  DUP ROW-WIDTH BLANK  SWAP CMOVE ;

\ Keys

\ CURS would drop a key that came while the page was being drawn.
: NEXT-KEY ( -- c )
  $5C3B C@ 32 AND 0= IF CURS THEN  KEY ;
\ Caps lock arrives as 0, and must not end a command.
: ANSWER ( -- c )
  BEGIN NEXT-KEY ?DUP UNTIL UPPER ;
: DIGIT-KEY ( base -- n true | c false )
  ANSWER DUP ROT DIGIT IF SWAP EMIT -1 ELSE 0 THEN ;
: ASK-BYTE ( -- )
  ." hex: "  16 DIGIT-KEY IF
    16 DIGIT-KEY IF SWAP 16 * + PUT-BYTE EXIT THEN DROP
  THEN DROP ;
: ASK-NUMBER ( -- )
  ." go to: "  0 BEGIN 10 DIGIT-KEY WHILE SWAP 3275 MIN 10 * + REPEAT
  13 = OVER 0> AND IF GO-TO ELSE DROP THEN ;

: RUN-COMMAND ( c -- )
  CASE
    [CHAR] N OF  1 TURN-PAGE  ENDOF
    [CHAR] B OF  -1 TURN-PAGE  ENDOF
    [CHAR] G OF  ASK-NUMBER  ENDOF
    [CHAR] U OF  UNDO-TEXT  ENDOF
    [CHAR] W OF  WRITE-TEXT  NOTICE ." Written."  ENDOF
    [CHAR] P OF  ASK-BYTE  ENDOF
    [CHAR] H OF  HOLD-ROW  ENDOF
    [CHAR] S OF  AT-ROW @ OPEN-ROW  ENDOF
    [CHAR] D OF  HOLD-ROW  AT-ROW @ CLOSE-ROW  ENDOF
    [CHAR] R OF  HELD-FITS? IF REPLACE-ROW THEN  ENDOF
    [CHAR] I OF  HELD-FITS? IF AT-ROW @ OPEN-ROW REPLACE-ROW THEN  ENDOF
  ENDCASE ;
: COMMAND-KEY ( -- quit? )
  .LEGEND  21 FRESH-LINE ." cmd: "
  ANSWER DUP [CHAR] Q = IF EXIT THEN
  RUN-COMMAND  .ROWS .HELD  NOTED @ 0= IF .HINT THEN  0 ;

\ BREAK reads as a blank.
: TEXT-KEY ( c -- )
  DUP BL = IF ?TERMINAL IF DROP INSERT-BLANK EXIT THEN THEN
  DUP BL - 96 U< IF PUT-BYTE STEP-RIGHT EXIT THEN
  CASE
    8 OF  STEP-LEFT  ENDOF
    9 OF  STEP-RIGHT  ENDOF
    10 OF  AT-COLUMN @ 1 STEP-ROW  ENDOF
    11 OF  AT-COLUMN @ -1 STEP-ROW  ENDOF
    12 OF  DELETE-BYTE  ENDOF
    13 OF  0 1 STEP-ROW  ENDOF
  ENDCASE ;

: ONE-KEY ( -- quit? )
  .STATUS  TO-CURSOR NEXT-KEY  AT-CURSOR TO-CURSOR .GLYPH
  NOTED @ IF .HINT THEN
  DUP 7 = IF DROP COMMAND-KEY ELSE TEXT-KEY 0 THEN ;

\ Entering and leaving

: OPEN-EDITOR ( methods glyph-width -- mode base )
  SWAP METHODS !  VIDEO (TEXT-MODE)  BASE @ DECIMAL  .FRAME ;
: CLOSE-EDITOR ( mode base -- )
  BASE !  (OLD-MODE) CLS ;

FORTH DEFINITIONS
