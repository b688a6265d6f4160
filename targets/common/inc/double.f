\ Double-cell and mixed arithmetic. The high cell of a double is on top.

CODE D- ( d1 d2 -- d3 ) \ Subtract d2 from d1.
  EXX  POP BC|  POP DE|  POP HL|  EX(SP)HL
  ANDA A|  SBCHL DE|  EX(SP)HL  SBCHL BC|
  PUSH HL|  EXX  NEXT C;

CODE D0= ( d -- f ) \ True if the double is zero.
  POP HL|  LD A'| H|  ORA L|  POP HL|  ORA H|  ORA L|
  SUBN 1 N,  SBCHL HL|  PUSH HL|  NEXT C;

\ Official vForth loads these two with D=, and programs count on that.
NEEDS D-  NEEDS D0=
CODE D= ( d1 d2 -- f ) \ True if the doubles are equal.
  EXX  POP BC|  POP DE|  POP HL|  ANDA A|  SBCHL BC|  POP HL|
  JRF NZ'| HOLDPLACE  SBCHL DE|  HERE DISP,
  LDX HL| 0 NN,
  JRF NZ'| HOLDPLACE  DECX HL|  HERE DISP,
  PUSH HL|  EXX  NEXT C;

CODE D< ( d1 d2 -- f ) \ True if d1 is less than d2.
  EXX  POP BC|  POP DE|  POP HL|  EX(SP)HL
  ANDA A|  SBCHL DE|  POP HL|  SBCHL BC|  LD A'| H|
  JPF PO| HERE 3 + AA,  CPL  \ an overflow flips the sign
  RLA  SBCHL HL|  PUSH HL|  EXX  NEXT C;
CODE DU< ( ud1 ud2 -- f ) \ True if ud1 is less than ud2, unsigned.
  EXX  POP BC|  POP DE|  POP HL|  EX(SP)HL
  ANDA A|  SBCHL DE|  POP HL|  SBCHL BC|  SBCHL HL|
  PUSH HL|  EXX  NEXT C;

NEEDS D<
: DMAX ( d1 d2 -- d3 ) \ The greater of two doubles.
  2OVER 2OVER D< IF 2SWAP THEN 2DROP ;

NEEDS D<
: DMIN ( d1 d2 -- d3 ) \ The lesser of two doubles.
  2OVER 2OVER D< IF 2DROP EXIT THEN 2SWAP 2DROP ;

CODE D>S ( d -- n ) \ Narrow a double to its low cell.
  POP HL|  NEXT C;

CODE M+ ( d1 n -- d2 ) \ Add a signed cell to a double.
  EXX  POP DE|  POP BC|  POP HL|
  BIT 7| D|  JRF Z'| HOLDPLACE  DECX BC|  HERE DISP,
  ADDHL DE|  JRF NC'| HOLDPLACE  INCX BC|  HERE DISP,
  PUSH HL|  PUSH BC|  EXX  NEXT C;

: M*/ ( d1 n1 n2 -- d2 ) \ Multiply by n1 and divide by n2, through a 48-bit product.
  2DUP XOR 3 PICK XOR >R  ABS >R  ABS >R  DABS
  SWAP R@ UM*  ROT R> UM*  ROT 0 D+
  R@ UM/MOD -ROT  R> UM/MOD NIP  SWAP  R> D+- ;

: UD/ ( ud1 u -- ud2 ) \ Divide an unsigned double by a cell.
  >R 0 R@ UM/MOD  R> SWAP >R UM/MOD NIP R> ;

: UD* ( ud1 u -- ud2 ) \ Multiply an unsigned double by a cell.
  TUCK * >R UM* R> + ;

NEEDS DU<
: DSQRT ( ud -- u ) \ The square root of a double, rounded down.
  0 $8000 BEGIN >R
    DUP R@ OR  2OVER 2 PICK DUP UM* DU< IF SWAP THEN NIP
  R> 1 RSHIFT DUP 0= UNTIL  DROP NIP NIP ;

: 2CONSTANT ( d "name" -- ) \ Define a word that gives the double d.
  CREATE , , DOES> 2@ ;
: 2VARIABLE ( "name" -- ) \ Define a variable of two cells, both zero.
  VARIABLE 0 , ;
