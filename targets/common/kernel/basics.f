\ Arithmetic and memory words that need not be machine code.

: +- ( n1 n2 -- n3 ) \ Negate n1 if n2 is negative.
  0< IF NEGATE THEN ;

: D+- ( d1 n -- d2 ) \ Negate d1 if n is negative.
  0< IF DNEGATE THEN ;

: DABS ( d -- ud ) \ The absolute value of a double.
  DUP D+- ;

: FM/MOD ( d n -- rem quot ) \ Divide a double, rounding down.
  DUP >R SM/REM
  OVER IF  OVER R@ XOR 0< IF  1- SWAP R@ + SWAP  THEN THEN
  R> DROP ;

: M/ ( d n -- quot ) \ The quotient of a double, rounded toward zero.
  SM/REM NIP ;

: ERASE ( a u -- ) \ Set u bytes to zero.
  0 FILL ;

: BLANK ( a u -- ) \ Set u bytes to blanks.
  BL FILL ;

: -TRAILING ( a u -- a u' ) \ Leave out the blanks at the end of a string.
  BEGIN DUP 0> WHILE  2DUP + 1- C@ BL = WHILE  1-  REPEAT THEN ;

: PAD ( -- a ) \ A scratch area that moves with HERE. Pictured numbers are built just below it.
  (HERE) 68 + ;

: HEX ( -- ) \ Read and print numbers in base 16.
  16 BASE ! ;

: DECIMAL ( -- ) \ Read and print numbers in base 10.
  10 BASE ! ;

: >BODY ( xt -- pfa ) \ The body of a word, past its code field.
  LABEL code_field_size + ;

: CFA ( pfa -- xt ) \ The xt of the word with this body.
  LABEL code_field_size - ;

: TRAVERSE ( a direction -- a' ) \ From one end of a name field to the other: 1 forward, -1 back.
  SWAP BEGIN  OVER +  DUP C@ $80 AND UNTIL  NIP ;

| : >LINK ( nfa -- lfa )  1 TRAVERSE 1+ ;
