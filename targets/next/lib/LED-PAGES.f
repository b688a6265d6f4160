\ LED's text, in pages that NextZXOS lends: 96 rows of 85 characters to a page, padded with blanks.
\ A longer line is folded. Each of its rows but the last ends in the code JOINED, which no line can hold.
\ A word that runs out of room fails with 40 before it has changed anything.

FORTH DEFINITIONS
NEEDS PAGE-EDITOR

EDITING DEFINITIONS

\ CATCH and THROW without the state of the input. LED nests three, which the return stack could not hold.
VARIABLE RESCUE ( -- a )
: ATTEMPT ( xt -- 0 | n )
  SP@ >R  RESCUE @ >R  RP@ RESCUE !  EXECUTE  R> RESCUE !  R> DROP 0 ;
: ?FAIL ( f n -- )
  SWAP 0= IF DROP EXIT THEN
  RESCUE @ RP!  R> RESCUE !  R> SWAP >R SP! DROP R> ;

85 CONSTANT C/ROW ( -- n )
96 CONSTANT ROWS/PAGE ( -- n )
183 CONSTANT MAX-PAGES ( -- n )
MAX-PAGES ROWS/PAGE * CONSTANT MAX-ROWS ( -- n )
80 CONSTANT FOLD-COLUMN ( -- n )
10 CONSTANT JOINED ( -- c )

CREATE LENT-PAGES ( -- a )
  MAX-PAGES ALLOT
VARIABLE #LENT ( -- a )
\ The rows in use. Those after them are blank.
VARIABLE #ROWS ( -- a )
0 #LENT !  0 #ROWS !

\ Past PAD's text, free memory holds one row on its way between two pages.
: SPARE-ROW ( -- a )
  PAD 256 + ;

: BANK-CALL ( reason page -- page' failed? )
  0 0 $01BD M_P3DOS >R 2DROP NIP R> ;
: BORROW-PAGE ( -- )
  1 0 BANK-CALL 40 ?FAIL
  DUP LENT-PAGES #LENT @ + C!  1 #LENT +!  MMU7!  $E000 $2000 BLANK ;
: RETURN-PAGES ( -- )
  #LENT @ 0 ?DO  3 LENT-PAGES I + C@ BANK-CALL 2DROP  LOOP
  0 #LENT !  0 #ROWS ! ;

: PAGE-PLACE ( n -- row page# )
  0 ROWS/PAGE UM/MOD ;
: MAP-ROW ( n -- a )
  PAGE-PLACE LENT-PAGES + C@ MMU7!  C/ROW * $E000 + ;
: BLANK-ROW ( n -- )
  MAP-ROW C/ROW BLANK ;
: COPY-ROW ( from to -- )
  SWAP MAP-ROW SPARE-ROW C/ROW CMOVE  SPARE-ROW SWAP MAP-ROW C/ROW CMOVE ;

\ Makes the text at least n rows long.
: EXTEND-TEXT ( n -- )
  DUP MAX-ROWS > 40 ?FAIL
  BEGIN DUP #LENT @ ROWS/PAGE * > WHILE BORROW-PAGE REPEAT
  #ROWS @ MAX #ROWS ! ;

\ A free row travels towards row n: to the end of its page in one move, or else over the edge.
: GAP-UP ( n gap -- gap' )
  DUP PAGE-PLACE DROP ?DUP 0= IF  NIP DUP 1- TUCK SWAP COPY-ROW EXIT  THEN
  OVER SWAP - ROT MAX  TUCK - C/ROW * >R
  DUP MAP-ROW DUP C/ROW + R> CMOVE> ;
: GAP-DOWN ( n gap -- gap' )
  ROWS/PAGE 1- OVER PAGE-PLACE DROP -
  ?DUP 0= IF  NIP DUP 1+ TUCK SWAP COPY-ROW EXIT  THEN
  OVER + ROT MIN  2DUP SWAP - C/ROW * >R
  SWAP MAP-ROW DUP C/ROW + SWAP R> CMOVE ;

: INSERT-ROW ( n -- )
  DUP #ROWS @ MAX DUP 1+ EXTEND-TEXT
  BEGIN 2DUP < WHILE OVER SWAP GAP-UP REPEAT  DROP BLANK-ROW ;
: REMOVE-ROW ( n -- )
  DUP #ROWS @ < 0= IF DROP EXIT THEN  -1 #ROWS +!
  BEGIN DUP #ROWS @ < WHILE #ROWS @ SWAP GAP-DOWN REPEAT  BLANK-ROW ;

\ Moves the end of row n to a new row below it.
: FOLD-ROW ( n -- )
  DUP 1+ INSERT-ROW  C/ROW FOLD-COLUMN - >R
  DUP MAP-ROW FOLD-COLUMN +  DUP SPARE-ROW R@ CMOVE
  DUP R@ BLANK  JOINED SWAP C!
  SPARE-ROW SWAP 1+ MAP-ROW R> CMOVE ;

FORTH DEFINITIONS
