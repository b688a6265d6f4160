\ The data stack and the return stack. DE points at the top of the return stack.

: DEPTH ( -- n ) \ Count the cells on the stack.
  SP@ S0 @ SWAP - 2/ ;

CODE ROLL ( xu .. x0 u -- .. x0 xu ) \ Move the cell at depth u to the top.
  EXX  POP HL|  LD A'| H|  ORA L|
  JRF Z'| HOLDPLACE
    ADDHL HL|  LD B'| H|  LD C'| L|  ADDHL SP|
    LD A'| (HL)|  EXAFAF  INCX HL|  LD A'| (HL)|
    LD D'| H|  LD E'| L|  DECX HL|  DECX HL|  LDDR
    LD(X)A DE|  DECX DE|  EXAFAF  LD(X)A DE|
  HERE DISP,
  EXX  NEXT C;

CODE 2ROT ( d1 d2 d3 -- d2 d3 d1 ) \ Move the third pair of cells to the top.
  EXX  POP HL|  POP DE|  POP BC|  POP AF|
  EXAFAF  POP AF|  EXAFAF  EXX  POP HL|  EXX
  PUSH AF|  PUSH BC|  PUSH DE|  PUSH HL|
  EXX  PUSH HL|  EXAFAF  PUSH AF|  NEXT C;

CODE 3DUP ( x1 x2 x3 -- x1 x2 x3 x1 x2 x3 ) \ Copy the top three cells.
  EXX  POP HL|  POP DE|  POP BC|
  PUSH BC|  PUSH DE|  PUSH HL|
  PUSH BC|  PUSH DE|  PUSH HL|  EXX  NEXT C;

CODE DUP>R ( x -- x ) \ Copy the top cell to the return stack.
  POP HL|  PUSH HL|  EXDEHL
  DECX HL|  LD (HL)'| D|  DECX HL|  LD (HL)'| E|
  EXDEHL  NEXT C;

CODE R>DROP ( -- ) \ Discard the top of the return stack.
  INCX DE|  INCX DE|  NEXT C;

CODE 2>R ( x1 x2 -- ) \ Move a pair of cells to the return stack.
  POP HL|  EX(SP)HL  EXDEHL
  DECX HL|  LD (HL)'| D|  DECX HL|  LD (HL)'| E|  POP DE|
  DECX HL|  LD (HL)'| D|  DECX HL|  LD (HL)'| E|
  EXDEHL  NEXT C;

CODE 2R> ( -- x1 x2 ) \ Take a pair of cells from the return stack.
  EXDEHL
  LD E'| (HL)|  INCX HL|  LD D'| (HL)|  INCX HL|  PUSH DE|
  LD E'| (HL)|  INCX HL|  LD D'| (HL)|  INCX HL|
  EXDEHL  EX(SP)HL  PUSH HL|  NEXT C;

CODE 2R@ ( -- x1 x2 ) \ Copy a pair of cells from the return stack.
  PUSH DE|  EXX  POP HL|
  LD E'| (HL)|  INCX HL|  LD D'| (HL)|  INCX HL|
  LD C'| (HL)|  INCX HL|  LD B'| (HL)|
  PUSH BC|  PUSH DE|  EXX  NEXT C;
