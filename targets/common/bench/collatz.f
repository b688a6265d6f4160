\ Lengths of Collatz sequences: tests, shifts and small products.
: SUCCESSOR ( n -- n' )  DUP 1 AND IF 3 * 1+ ELSE 1 RSHIFT THEN ;
: STEPS ( n -- count )  0 SWAP BEGIN DUP 1 > WHILE  SUCCESSOR SWAP 1+ SWAP  REPEAT DROP ;
: BENCH ( -- n )  0 250 1 DO I STEPS + LOOP ;
