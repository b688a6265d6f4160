\ The machine code of the nucleus. Later files give these words their public names.

\ Comparisons, whose true flag is 1. They work in the alternate registers.

CODE (CARRY>FLAG) ( -- f )
  LDX HL| 0 NN,  RL L|  PUSH HL|  EXX  NEXT C;
CODE (HL<DE) ( -- f )
  ANDA A|  SBCHL DE|  LD A'| H|
  JPF PO| HERE 3 + AA,  CPL  \ an overflow flips the sign
  RLA  JP ' (CARRY>FLAG) AA, C;
CODE (HL=0) ( -- f )
  LD A'| H|  ORA L|  SUBN 1 N,  JP ' (CARRY>FLAG) AA, C;

CODE 0=-79 ( x -- f )
  EXX  POP HL|  JP ' (HL=0) AA, C;
CODE 0<-79 ( n -- f )
  EXX  POP HL|  ADDHL HL|  JP ' (CARRY>FLAG) AA, C;
CODE 0>-79 ( n -- f )
  EXX  POP DE|  LDX HL| 0 NN,  JP ' (HL<DE) AA, C;
CODE =-79 ( x1 x2 -- f )
  EXX  POP DE|  POP HL|  ANDA A|  SBCHL DE|  JP ' (HL=0) AA, C;
CODE <-79 ( n1 n2 -- f )
  EXX  POP DE|  POP HL|  JP ' (HL<DE) AA, C;
CODE >-79 ( n1 n2 -- f )
  EXX  POP HL|  POP DE|  JP ' (HL<DE) AA, C;
CODE U<-79 ( u1 u2 -- f )
  EXX  POP DE|  POP HL|  ANDA A|  SBCHL DE|  JP ' (CARRY>FLAG) AA, C;

\ PICK counts from 1, and below that only takes its argument.
CODE PICK-79 ( xn .. x1 n -- xn .. x1 xn )
  POP HL|  DECX HL|  ADDHL HL|
  JRF CY'| HOLDPLACE
    ADDHL SP|  LD A'| (HL)|  INCX HL|  LD H'| (HL)|  LD L'| A|  PUSH HL|
  HERE DISP,
  NEXT C;

CODE 2/-79 ( n -- n/2 )
  POP HL|  BIT 7| H|  JRF Z'| HOLDPLACE  INCX HL|  HERE DISP,
  SRA H|  RR L|  PUSH HL|  NEXT C;

\ Loops end by comparing the index with the limit, where vForth's wait for it to cross.
\ DE points at the index, with the limit after it; BC points at the branch's offset.

CODE (END-LOOP) ( -- )
  INCX DE|  INCX DE|  INCX DE|  INCX DE|  INCX BC|  INCX BC|  NEXT C;

\ A subroutine: step the index, and set the flags from index - limit.
CODE (STEP-INDEX) ( -- )
  LD H'| D|  LD L'| E|  INC (HL)'|  LD A'| (HL)|  INCX HL|
  JRF NZ'| HOLDPLACE  INC (HL)'|  HERE DISP,
  INCX HL|  SUBA (HL)|  DECX HL|  LD A'| (HL)|  INCX HL|  INCX HL|  SBCA (HL)|
  RET C;

CODE LOOP-79 ( -- )
  CALL ' (STEP-INDEX) AA,
  JPF PO| HERE 3 + AA,  CPL
  RLA  JPF CY| ' BRANCH AA,  JP ' (END-LOOP) AA, C;

CODE ULOOP-79 ( -- )
  CALL ' (STEP-INDEX) AA,  JPF CY| ' BRANCH AA,  JP ' (END-LOOP) AA, C;

CODE +LOOP-79 ( n -- )
  PUSH DE|  EXX  POP HL|  POP BC|
  LD A'| (HL)|  ADDA C|  LD (HL)'| A|  LD E'| A|  INCX HL|
  LD A'| (HL)|  ADCA B|  LD (HL)'| A|  LD D'| A|  INCX HL|
  EXX  JPF PE| ' (END-LOOP) AA,  EXX                 \ past the last number is past any limit
  LD A'| E|  SUBA (HL)|  INCX HL|  LD A'| D|  SBCA (HL)|
  JPF PO| HERE 3 + AA,  CPL
  XORA B|  EXX  JPF M| ' BRANCH AA,  JP ' (END-LOOP) AA, C;
