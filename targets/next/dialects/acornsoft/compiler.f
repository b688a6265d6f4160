\ Defining words and control structures. An open structure is an address and a tag on the stack:
\ 1 for BEGIN, 2 for IF, 3 for DO and 4 for WHILE.

PUBLIC
VECTORS VECTOR CREATE ( "name" -- ) \ Define a word that gives its parameter field; by default, (CREATE).
: (CREATE) ( "name" -- ) \ Lay a header, and note the stack for a ; that may end the word.
  CREATE-ALOUD !CSP ;
OURS (CREATE) OURS CREATE BY-DEFAULT

: ; ( -- ) \ End a colon definition.
  [COMPILE] ;  LATEST PFA LOAD-PARTS ; IMMEDIATE
: R: ( "name" -- ) \ Start a colon definition that may name itself.
  [ FORTH ' : (ACORN-INSIDE) , ] SMUDGE ;
: R; ( -- ) \ End what R: started.
  ITS ; SMUDGE ; IMMEDIATE

PRIVATE
\ The kernel's own user variables lie at the offsets that are free on the BBC Micro.
50 CONSTANT FIRST-USER ( -- n )
CREATE USER-CELLS ( -- a )  12 ALLOT

PUBLIC
: USER ( offset "name" -- ) \ Define a user variable, at an offset from 50 to 60.
  FIRST-USER -  10 OVER U< 5 ITS ?ERROR  CREATE-ALOUD C,  DOES> C@ USER-CELLS + ;

: BEGIN ( -- ) \ Start a loop that AGAIN, UNTIL or REPEAT ends.
  ?COMP HERE 1 ; IMMEDIATE
: AGAIN ( -- ) \ Go back to BEGIN.
  COMPILE BRANCH 1 ?PAIRS BACK ; IMMEDIATE
: UNTIL ( f -- ) \ Go back to BEGIN if f is false.
  COMPILE 0BRANCH 1 ?PAIRS BACK ; IMMEDIATE
: WHILE ( f -- ) \ Leave the loop, for the word after REPEAT, if f is false.
  [COMPILE] IF 2+ ; IMMEDIATE
: REPEAT ( -- ) \ Go back to BEGIN.
  ?COMP 4 ?PAIRS >R ITS AGAIN R> 2 [COMPILE] THEN ; IMMEDIATE

' LOOP-79 ALIAS (LOOP) ( -- ) \ What LOOP compiles.
' +LOOP-79 ALIAS (+LOOP) ( n -- ) \ What +LOOP compiles.
' ULOOP-79 ALIAS (ULOOP) ( -- ) \ As (LOOP), comparing without sign.

: DO ( limit index -- ) \ Start a counted loop, which runs at least once.
  COMPILE (DO) HERE 3 ; IMMEDIATE
: LOOP ( -- ) \ Add one to the index, and repeat while it is less than the limit.
  COMPILE LOOP-79 3 ?PAIRS BACK ; IMMEDIATE
: +LOOP ( n -- ) \ Add n to the index, and repeat until it reaches the limit, or going down passes it.
  COMPILE +LOOP-79 3 ?PAIRS BACK ; IMMEDIATE
: LEAVE ( -- ) \ Set the limit to the index, so that the loop ends at its next LOOP or +LOOP.
  RP@ CELL+ DUP @ SWAP CELL+ ! ;
