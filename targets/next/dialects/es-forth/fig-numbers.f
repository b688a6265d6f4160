\ fig-FORTH's arithmetic and comparisons. A true flag is 1.

CODE MINUS ( n -- -n ) \ Change the sign.
  JP ' NEGATE AA, C;
CODE DMINUS ( d -- -d ) \ Change the sign of a double.
  JP ' DNEGATE AA, C;
CODE S->D ( n -- d ) \ Widen a number to a double.
  JP ' S>D AA, C;
CODE U* ( u1 u2 -- ud ) \ Multiply without sign, giving a double.
  JP ' UM* AA, C;
CODE U/ ( ud u -- rem quot ) \ Divide a double without sign.
  JP ' UM/MOD AA, C;
CODE M/ ( d n -- rem quot ) \ Divide a double, rounding toward zero.
  JP ' SM/REM AA, C;

: M/MOD ( ud u -- rem ud' ) \ Divide a double without sign, giving a double quotient.
  >R 0 R@ UM/MOD  R> SWAP >R UM/MOD R> ;

: SIGN ( n d -- d ) \ Put a minus sign in front of the pictured number if n is negative.
  ROT SIGN ;

: DIGIT ( c base -- u 1 | 0 ) \ The value of a character, if it is a digit in the base.
  DIGIT NEGATE ;
: ?TERMINAL ( -- f ) \ True while BREAK is pressed.
  ?TERMINAL NEGATE ;
: U> ( u1 u2 -- f ) \ True if u1 is above u2, without sign.
  SWAP U< NEGATE ;

\ Pushes the carry, for a word that has worked in the alternate registers.
CODE (CARRY) ( -- f )
  LDX HL| 0 NN,  RL L|  PUSH HL|  EXX  NEXT C;

CODE 0= ( x -- f ) \ True if x is zero.
  EXX  POP HL|  LD A'| H|  ORA L|  SUBN 1 N,  JP ' (CARRY) AA, C;
CODE 0< ( n -- f ) \ True if n is negative.
  EXX  POP HL|  ADDHL HL|  JP ' (CARRY) AA, C;
CODE = ( x1 x2 -- f ) \ True if the two are equal.
  EXX  POP HL|  POP DE|  ANDA A|  SBCHL DE|  LD A'| H|  ORA L|  SUBN 1 N,  JP ' (CARRY) AA, C;
CODE < ( n1 n2 -- f ) \ True if n1 is less than n2.
  EXX  POP DE|  POP HL|  ANDA A|  SBCHL DE|  LD A'| H|
  JPF PO| HERE 3 + AA,  CPL                            \ an overflow turns the sign
  RLA  JP ' (CARRY) AA, C;
CODE > ( n1 n2 -- f ) \ True if n1 is greater than n2.
  POP HL|  EX(SP)HL  PUSH HL|  JP ' < AA, C;

: U< ( u1 u2 -- f ) \ True if u1 minus u2 is negative, as the manual defines it.
  - 0< ;
