\ Control structures beyond the kernel's.

CODE J ( -- n ) \ The index of the next outer loop.
  LDX HL| 4 NN,  ADDHL DE|
  LD A'| (HL)|  INCX HL|  LD H'| (HL)|  LD L'| A|  PUSH HL|  NEXT C;

CODE K ( -- n ) \ The index of the second outer loop.
  LDX HL| 8 NN,  ADDHL DE|
  LD A'| (HL)|  INCX HL|  LD H'| (HL)|  LD L'| A|  PUSH HL|  NEXT C;

CODE UNLOOP ( -- ) \ Discard the index and limit of a loop, before EXIT.
  INCX DE|  INCX DE|  INCX DE|  INCX DE|  NEXT C;

CODE EXEC: ( n -- ) \ Run the nth of the words that follow, counting from 0, then exit.
  POP HL|  ADDHL HL|  ADDHL BC|
  LD A'| (HL)|  INCX HL|  LD H'| (HL)|  LD L'| A|
  LDX BC| HERE 3 + NN,  JPHL  ' EXIT , C;

\ While compiling, CASE leaves 0, then each ENDOF's offset cell, under the tag 5.
: CASE ( -- ) \ Begin a choice among OF clauses.
  ?COMP 0 5 ; IMMEDIATE
CODE (OF) ( x1 x2 -- | x1 ) \ Drop both cells if they are equal, else keep x1 and branch.
  EXX  POP HL|  POP DE|  ANDA A|  SBCHL DE|
  JRF NZ'| HOLDPLACE  EXX  INCX BC|  INCX BC|  NEXT  HERE DISP,
  PUSH DE|  EXX  JP ' BRANCH AA, C;
: (RESOLVE) ( a -- )
  HERE OVER - SWAP ! ;
: OF ( x1 x2 -- | x1 ) \ Run the words up to ENDOF if x2 equals the selector.
  ?COMP 5 ?PAIRS  COMPILE (OF) HERE 0 ,  6 ; IMMEDIATE
: ENDOF ( -- ) \ End a clause, and go on after ENDCASE.
  ?COMP 6 ?PAIRS  COMPILE BRANCH HERE 0 ,  SWAP (RESOLVE)  5 ; IMMEDIATE
: ENDCASE ( x -- ) \ End the choice, dropping the selector if no clause took it.
  ?COMP 5 ?PAIRS  COMPILE DROP
  BEGIN ?DUP WHILE (RESOLVE) REPEAT ; IMMEDIATE
