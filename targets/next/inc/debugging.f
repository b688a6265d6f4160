\ Finding one's way in a program.

NEEDS .S
: DEB ( n -- ) \ Print "debug n", the data stack, and after two dashes the return stack, deepest cell first.
  ." debug " .  .S ."  -- "
  RP@ R0 @ BEGIN CELL- 2DUP U< WHILE  DUP @ U.  REPEAT 2DROP ;

\ A variable may have been compiled as the address of its body.
NEEDS (NAMED?)  NEEDS .WORD
: (WORD-AROUND) ( a -- xt )
  BEGIN DUP (NAMED?) 0= WHILE 1- REPEAT ;
: (REFERS?) ( xt x -- f )
  2DUP = -ROT  SWAP >BODY = OR ;
: USED-BY ( xt -- ) \ Print the names of the words, of all those loaded since the start, that use this one.
  0  HERE 1- $1E +ORIGIN @ MAX  $1E +ORIGIN @ ?DO
    OVER I @ (REFERS?) IF  I (WORD-AROUND) TUCK - IF DUP .WORD THEN  THEN
  LOOP 2DROP ;

CREATE (POP) ( -- thread )
  ] R> R> ! EXIT [
: PUSH ( a -- ) \ Keep what a variable holds, and put it back when the running colon word ends.
  R> SWAP  DUP >R @ >R  (POP) >R  >R ;
