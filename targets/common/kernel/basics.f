\ Arithmetic and memory words that need not be machine code.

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
  [ LABEL INDIRECT ] [IF] 2+ [ELSE] 3 + [THEN] ;

: CFA ( pfa -- xt ) \ The xt of the word with this body.
  [ LABEL INDIRECT ] [IF] 2- [ELSE] 3 - [THEN] ;

: TRAVERSE ( a direction -- a' ) \ From one end of a name field to the other: 1 forward, -1 back.
  SWAP BEGIN  OVER +  DUP C@ $80 AND UNTIL  NIP ;

| : >LINK ( nfa -- lfa )  1 TRAVERSE 1+ ;
