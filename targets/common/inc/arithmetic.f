\ Roots, powers and fixed point.

\ Official vForth loads DSQRT with it.
NEEDS DSQRT
CODE SQRT ( u1 -- u2 ) \ The square root of a cell, rounded down.
  EXX  POP DE|  LDX HL| 0 NN,  LDX BC| $4000 NN,
  HERE  \ DE is the remainder, HL the root so far, and BC the bit being tried
    ADDHL BC|  EXDEHL  SBCHL DE|
    JRF CY'| HOLDPLACE  EXDEHL  ADDHL BC|
    ELSE,  ADDHL DE|  EXDEHL  ANDA A|  SBCHL BC|  THEN,
    SRL H|  RR L|  SRL B|  RR C|  SRL B|  RR C|  LD A'| B|  ORA C|
  JRF NZ'| BACK,
  PUSH HL|  EXX  NEXT C;

: ** ( n1 u -- n2 ) \ Raise n1 to the power u.
  >R 1 SWAP BEGIN
    R@ 1 AND IF TUCK * SWAP THEN  DUP *
  R> 1 RSHIFT DUP >R 0= UNTIL  R> 2DROP ;

: GCD ( u1 u2 -- u3 ) \ The greatest common divisor.
  BEGIN ?DUP WHILE  TUCK 0 SWAP UM/MOD DROP  REPEAT ;

: *_ ( n1 n2 -- n3 ) \ Multiply two fixed-point numbers that have four bits of fraction.
  M* 12 LSHIFT SWAP 4 RSHIFT OR ;
