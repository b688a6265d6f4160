\ The ROM's floating-point calculator and its stack of five-byte numbers.
\ On the data stack a number is a double: sign, 8 bits of exponent, 23 of mantissa.
\ With an exponent of 0 the low cell is a whole number, in two's complement.

CODE >W ( fp -- ) \ Move a number to the calculator's stack.
  EXX  POP HL|  POP BC|
  ADDHL HL|  SBCA A|  RR L|  LD E'| L|  LD D'| B|
  INC H'|  DEC H'|  JRF NZ'| HOLDPLACE
    LD E'| A|  LD D'| C|  LD C'| B|
  HERE DISP,
  LD A'| H|  LDN B'| 0 N,  CALL $2AB6 AA,  \ STK-STORE
  EXX  NEXT C;

CODE W> ( -- fp ) \ Take a number from the calculator's stack, rounded to four bytes.
  EXX  CALL $2BF1 AA,                      \ STK-FETCH
  LD H'| A|  LD L'| E|  RL L|  RR H|  RR L|  LD E'| C|
  ANDA A|  JRF NZ'| HOLDPLACE
    LD E'| D|  LD D'| C|  LD B'| A|
  HERE DISP,
  INC A'|  JRF Z'| HOLDPLACE               \ no room to round up
  RL B|  JRF NC'| HOLDPLACE
  INCX DE|  LD A'| D|  ORA E|  JRF NZ'| HOLDPLACE
    INCX HL|
  HERE DISP,  HERE DISP,  HERE DISP,
  PUSH DE|  PUSH HL|  EXX  NEXT C;

\ The ROM reports an error by returning through ERR_SP, at $5C3D.
CODE (FOP) ( n -- failed ) \ Do an operation of the calculator, and say whether it failed.
  POP HL|  PUSH BC|  PUSH DE|  PUSH IX|  LD B'| L|
  LDHL() $5C3D AA,  PUSH HL|
  LDX HL| HERE 0 NN,  PUSH HL|  LD()X SP| $5C3D AA,
  RST 28|  $3B C,  $38 C,                  \ do operation B, and end
  POP HL|  LDX HL| 0 NN,  JR HOLDPLACE
  HERE ROT !
    LDX HL| -1 NN,  LD(IY+ 0 )| L|         \ ERR_NR says "OK" again
  HERE DISP,
  EX(SP)HL  LD()HL $5C3D AA,  POP HL|
  POP IX|  POP DE|  POP BC|  PUSH HL|  NEXT C;
: FOP ( n -- ) \ Do the calculator's operation n; error 11 if it fails.
  (FOP) 11 ?ERROR ;

NEEDS >W
: >F ( fp -- ) \ The old name of >W.
  >W ;
