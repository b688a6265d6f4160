\ The rest of Forth 2012's Double-Number word set.

: 2LITERAL ( x1 x2 -- ) \ Compile a pair of cells.
  STATE @ >R ] [COMPILE] DLITERAL R> STATE ! ; IMMEDIATE

: D0< ( d -- f ) \ True if the double is negative.
  NIP 0< ;

: D2* ( d1 -- d2 ) \ Shift a double left by one bit.
  2DUP D+ ;

: D2/ ( d1 -- d2 ) \ Shift a double right by one bit, keeping its sign.
  SWAP 1 RSHIFT  OVER 1 AND IF $8000 OR THEN  SWAP 2/ ;

\ TO knows a 2VALUE by what its code field calls.
NEEDS TO  NEEDS (INTERCEPT)
: 2VALUE ( x1 x2 "name" -- ) \ Define a word that gives a pair of cells until TO changes it.
  CREATE , , DOES> 2@ ;
0 0 2VALUE (A-2VALUE) ( -- x1 x2 )
: (TO-PAIR) ( body "name" -- )
  DROP >IN @ '  DUP 1+ @ [ ' (A-2VALUE) 1+ @ ] LITERAL - IF  DROP >IN !  [ ' TO ] (FORMER) EXIT  THEN
  NIP >BODY STATE @ IF [COMPILE] LITERAL COMPILE 2! ELSE 2! THEN ;
' TO (INTERCEPT)
