\ A console of 80 by 32 characters, on the tilemap.

NEEDS LAYER3  NEEDS [']  NEEDS (TEXT-MODE)

$4000 CONSTANT DISPLAY-FILE ( -- a ) \ The map, which has a character in each byte.
80 CONSTANT T-WIDTH ( -- n ) \ The columns.
32 CONSTANT T-HEIGHT ( -- n ) \ The rows.
T-WIDTH T-HEIGHT * CONSTANT T-SIZE ( -- n ) \ The bytes in the map.
VARIABLE T-POS ( -- a ) \ Holds the cursor's offset in the map.

\ How many bytes the last control code still takes, which code that was, and the last byte that it took.
VARIABLE (T-OWED) ( -- a )
VARIABLE (T-CODE) ( -- a )
VARIABLE (T-TAKEN) ( -- a )

: T-HOME ( -- ) \ Move the cursor to the top left.
  0 T-POS ! ;
: T-CLS ( -- ) \ Clear the console.
  DISPLAY-FILE T-SIZE BLANK  T-HOME ;
: T-XY ( row column -- ) \ Move the cursor.
  T-WIDTH 1- MIN 0 MAX  SWAP T-HEIGHT 1- MIN 0 MAX T-WIDTH * +  T-POS ! ;
: T-SCROLL ( -- ) \ Move the text up by a row.
  DISPLAY-FILE T-WIDTH +  DISPLAY-FILE  T-SIZE T-WIDTH - CMOVE
  DISPLAY-FILE T-SIZE + T-WIDTH -  T-WIDTH BLANK ;
: (T-ADVANCE) ( n -- )
  T-POS @ +  DUP T-SIZE < 0= IF  T-SCROLL T-WIDTH -  THEN  T-POS ! ;
: T-CR ( -- ) \ Start a new row.
  T-WIDTH T-POS @ T-WIDTH MOD - (T-ADVANCE) ;
: T-BS ( -- ) \ Move the cursor back.
  T-POS @ 1- 0 MAX T-POS ! ;

: (T-OPERAND) ( c -- )
  -1 (T-OWED) +!  (T-CODE) @ 22 = (T-OWED) @ 0= AND IF  (T-TAKEN) @ OVER T-XY  THEN  (T-TAKEN) ! ;
: (T-CONTROL) ( c -- )
  DUP 13 = OVER 10 = OR IF T-CR THEN  DUP 8 = IF T-BS THEN
  DUP (T-CODE) !  DUP 16 - 8 U< NEGATE  SWAP 22 - 2 U< -  (T-OWED) ! ;
: T-EMITC ( c -- ) \ Print a byte. 13, 8 and 22 move the cursor as the ROM's do, and colour codes are passed over.
  $FF AND  (T-OWED) @ IF (T-OPERAND) EXIT THEN
  DUP BL < IF (T-CONTROL) EXIT THEN
  DISPLAY-FILE T-POS @ + C!  1 (T-ADVANCE) ;
: T-EMIT ( c -- ) \ The same as T-EMITC.
  T-EMITC ;

: (T-DRIVERS) ( emitc cls -- )
  ['] CLS >BODY !  ['] EMITC >BODY ! ;

\ The tiles are the ROM's characters. CURS prints through the ROM, so that is sent to an odd column,
\ which in hi-res lies in a page of its own.
: TILE80 ( -- ) \ Send all that Forth prints to the console.
  ['] (EMITC) ['] (CLS) (T-DRIVERS)  8 (TEXT-MODE) DROP  22 EMITC 0 EMITC 1 EMITC
  $5C36 @ 256 + $5400 768 CMOVE  T-CLS  0 (T-OWED) !
  TILE-TXT-PALETTE TILE-TXT  ['] T-EMITC ['] T-CLS (T-DRIVERS) ;

: NO-TILE ( -- ) \ Go back to the usual screen. Do this before forgetting the library.
  ['] (EMITC) ['] (CLS) (T-DRIVERS)  TILE-OFF CLS ;
