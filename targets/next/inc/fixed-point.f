\ Products in fixed point, and factorials. FIXED88 is a whole library for eight bits of fraction.

NEEDS *_
: *.4 ( n1 n2 -- n3 ) \ The same as *_: multiply two numbers that have four bits of fraction.
  *_ ;

: *.6 ( n1 n2 -- n3 ) \ Multiply two numbers that have six bits of fraction.
  M* 10 LSHIFT SWAP 6 RSHIFT OR ;

NEEDS UD*
: FACT ( u -- ud ) \ The factorial, which fits up to 12.
  1 0 ROT 0 ?DO I 1+ UD* LOOP ;
: FACT1 ( u -- ud ) \ The same as FACT.
  FACT ;
