\ Words that no standard has, but that programs for other Forths take for granted.

: <= ( n1 n2 -- f ) \ True if n1 is not greater than n2.
  > 0= ;

: >= ( n1 n2 -- f ) \ True if n1 is not less than n2.
  < 0= ;

: U<= ( u1 u2 -- f ) \ True if u1 is not greater than u2, unsigned.
  SWAP U< 0= ;

: U>= ( u1 u2 -- f ) \ True if u1 is not less than u2, unsigned.
  U< 0= ;

: 0<= ( n -- f ) \ True if n is not positive.
  0> 0= ;

: 0>= ( n -- f ) \ True if n is not negative.
  0< 0= ;

NEEDS D<
: D> ( d1 d2 -- f ) \ True if d1 is greater than d2.
  2SWAP D< ;
: D<= ( d1 d2 -- f ) \ True if d1 is not greater than d2.
  D> 0= ;
: D>= ( d1 d2 -- f ) \ True if d1 is not less than d2.
  D< 0= ;

: D<> ( d1 d2 -- f ) \ True if the doubles differ.
  ROT XOR -ROT XOR OR 0= 0= ;

: D0<> ( d -- f ) \ True if the double is not zero.
  OR 0= 0= ;

: D0> ( d -- f ) \ True if the double is positive.
  TUCK OR 0= SWAP 0< OR 0= ;

: UMIN ( u1 u2 -- u3 ) \ The lesser of two cells, unsigned.
  2DUP U< IF DROP ELSE NIP THEN ;

: UMAX ( u1 u2 -- u3 ) \ The greater of two cells, unsigned.
  2DUP U< IF NIP ELSE DROP THEN ;

: SGN ( n -- -1 | 0 | 1 ) \ The sign of a number.
  -1 MAX 1 MIN ;

: ON ( a -- ) \ Store true in a cell.
  -1 SWAP ! ;

: OFF ( a -- ) \ Store false in a cell.
  0 SWAP ! ;

: 2NIP ( x1 x2 x3 x4 -- x3 x4 ) \ Discard the second pair of cells.
  2SWAP 2DROP ;

: UNDER+ ( n1 x n2 -- n3 x ) \ Add n2 to the cell under x.
  ROT + SWAP ;

: RDROP ( -- ) \ Compile what discards the top of the return stack.
  [ ' R> ] LITERAL (FUSE,)  [ ' DROP ] LITERAL (FUSE,) ; IMMEDIATE
: 2RDROP ( -- ) \ Compile what discards a pair of cells from the return stack.
  [COMPILE] RDROP [COMPILE] RDROP ; IMMEDIATE

: PERFORM ( a -- ) \ Run the word whose xt is in a cell.
  @ EXECUTE ;

: TOUPPER ( c1 -- c2 ) \ Turn a lower-case letter into a capital.
  UPPER ;

: UD.R ( ud width -- ) \ Print an unsigned double at the right of a field.
  >R <# #S #> R> OVER - SPACES TYPE ;
: UD. ( ud -- ) \ Print an unsigned double and a blank.
  0 UD.R SPACE ;

: DEC. ( n -- ) \ Print a number in decimal, whatever the base.
  BASE @ SWAP DECIMAL . BASE ! ;

: HEX. ( u -- ) \ Print a cell in hexadecimal, after a dollar sign.
  [CHAR] $ EMIT  BASE @ SWAP HEX U. BASE ! ;

NEEDS (NUMBER?)  NEEDS (>HERE)  NEEDS SCAN
: S>NUMBER? ( a u -- d f ) \ Read a string as the dialect reads a number; f is false if it is none.
  2DUP BL SCAN NIP 0= OVER 32 U< AND IF  (>HERE) (NUMBER?) IF -1 EXIT THEN  ELSE 2DROP THEN  0 0 0 ;

NEEDS S>NUMBER?
: S>NUMBER ( a u -- d ) \ As S>NUMBER?, but give zero for what is no number.
  S>NUMBER? DROP ;

\ Under its own name its file would be ._~.f, which mtools renames on the way to a card.
NEEDS STD-S\"
: STD-.\" ( "text" -- ) \ Print the text up to a quote, with the escapes of S\".
  [COMPILE] STD-S\"
  STATE @ IF COMPILE TYPE ELSE TYPE THEN ; IMMEDIATE

: LATESTXT ( -- xt ) \ The xt of the newest word.
  LATEST PFA CFA ;

: 2, ( x1 x2 -- ) \ Append a pair of cells to the dictionary, as 2! stores them.
  , , ;

: BODY> ( a -- xt ) \ The xt of the word with this body.
  CFA ;

NEEDS PARSE-NAME
: PARSE-WORD ( "name" -- a u ) \ An older name of PARSE-NAME.
  PARSE-NAME ;

VARIABLE WARNINGS ( -- a ) \ A variable that programs clear to silence redefinitions. Nothing reads it.

\ A type is an alignment and a size. The Z80 needs no alignment, so that is only passed on.
NEEDS +FIELD  NEEDS 2CONSTANT
: STRUCT ( -- align 0 ) \ Begin a record of FIELDs, as gforth does.
  1 0 ;
: FIELD ( align1 n1 align size "name" -- align1 n2 ) \ Define a word that adds a field's offset.
  NIP +FIELD ;
: END-STRUCT ( align size "name" -- ) \ Name the record's type.
  2CONSTANT ;
1 1 2CONSTANT CHAR% ( -- align size ) \ The type of a character.
1 2 2CONSTANT CELL% ( -- align size ) \ The type of a cell.
1 4 2CONSTANT DOUBLE% ( -- align size ) \ The type of a double.
: %SIZE ( align size -- size ) \ The size of a type.
  NIP ;
: %ALLOT ( align size -- a ) \ Reserve room in the dictionary for one of a type.
  NIP HERE SWAP ALLOT ;

\ For programs that count on -1 5 MOD being 4, as it is in gforth.
: /MOD ( n1 n2 -- rem quot )
  >R S>D R> FM/MOD ;
: / ( n1 n2 -- quot )
  /MOD NIP ;
: MOD ( n1 n2 -- rem )
  /MOD DROP ;
: */MOD ( n1 n2 n3 -- rem quot )
  >R M* R> FM/MOD ;
: */ ( n1 n2 n3 -- quot )
  */MOD NIP ;
: FLOORED ( -- ) \ Nothing; but once it is loaded, / MOD /MOD */ and */MOD round down.
  ;
