\ fig-FORTH's control structures. An open one is an address under a tag: 1 BEGIN, 2 IF, 3 DO, 4 WHILE.

CODE (LOOP) ( -- ) \ Add one to the index, and branch back while it is short of the limit.
  LD H'| D|  LD L'| E|  INC (HL)'|  LD A'| (HL)|  INCX HL|
  JRF NZ'| HOLDPLACE  INC (HL)'|  HERE DISP,
  INCX HL|  SUBA (HL)|  DECX HL|  LD A'| (HL)|  INCX HL|  INCX HL|  SBCA (HL)|
  JPF M| ' BRANCH AA,
  INCX HL|  EXDEHL  INCX BC|  INCX BC|  NEXT C;

CODE (+LOOP) ( n -- ) \ Add n to the index, and branch back while it is short of the limit, from either side.
  PUSH DE|  EXX  POP HL|  POP BC|
  LD A'| (HL)|  ADDA C|  LD (HL)'| A|  LD E'| A|  INCX HL|
  LD A'| (HL)|  ADCA B|  LD (HL)'| A|  LD D'| A|  INCX HL|
  LD A'| (HL)|  INCX HL|  LD H'| (HL)|  LD L'| A|
  BIT 7| B|  JRF Z'| HOLDPLACE  EXDEHL  HERE DISP,
  SCF  SBCHL DE|  EXX
  JPF P| ' BRANCH AA,
  ADDDE, 4 NN,  INCX BC|  INCX BC|  NEXT C;

CODE LEAVE ( -- ) \ Set the limit to the index, so that the loop ends at its next LOOP or +LOOP.
  PUSH DE|  EXX  POP HL|  LD D'| H|  LD E'| L|  INCX DE|  INCX DE|  LDI  LDI  EXX  NEXT C;

: DO ( limit index -- ) \ Start a counted loop, which runs at least once.
  COMPILE (DO) HERE 3 ; IMMEDIATE
: LOOP ( -- ) \ Add one to the index, and repeat while it is short of the limit.
  3 ?PAIRS COMPILE (LOOP) BACK ; IMMEDIATE
: +LOOP ( n -- ) \ Add n to the index, and repeat while it is short of the limit.
  3 ?PAIRS COMPILE (+LOOP) BACK ; IMMEDIATE

: BEGIN ( -- ) \ Start a loop that AGAIN, UNTIL or REPEAT ends.
  ?COMP HERE 1 ; IMMEDIATE
: UNTIL ( f -- ) \ Go back to BEGIN if f is false.
  1 ?PAIRS COMPILE 0BRANCH BACK ; IMMEDIATE
: END ( f -- ) \ Another name for UNTIL.
  [COMPILE] UNTIL ; IMMEDIATE
: AGAIN ( -- ) \ Go back to BEGIN.
  1 ?PAIRS COMPILE BRANCH BACK ; IMMEDIATE
: WHILE ( f -- ) \ Leave a BEGIN loop, for the word after REPEAT, if f is false.
  [COMPILE] IF 2+ ; IMMEDIATE
: REPEAT ( -- ) \ Go back to BEGIN, and end a WHILE.
  2SWAP [COMPILE] AGAIN  2- [COMPILE] THEN ; IMMEDIATE

\ Last, because the CODE words above name other words by their xts.
: ' ( "name" -- pfa ) \ The parameter field of the next word, compiled as a literal if compiling.
  ' >BODY [COMPILE] LITERAL ; IMMEDIATE
