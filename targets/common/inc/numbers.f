\ Bases, and numbers as text.

: BINARY ( -- ) \ Set BASE to two.
  2 BASE ! ;

: OCTAL ( -- ) \ Set BASE to eight.
  8 BASE ! ;

: U.R ( u width -- ) \ Print an unsigned number at the right of a field.
  0 SWAP D.R ;

: HOLDS ( a u -- ) \ Put a string in front of the number being formatted, which has room for 68 characters.
  BEGIN DUP WHILE  1- 2DUP + C@ HOLD  REPEAT 2DROP ;

NEEDS UD*
: >NUMBER ( ud1 a1 u1 -- ud2 a2 u2 ) \ Add digits to ud1, and leave the text from the first that is not one.
  BEGIN DUP WHILE
    OVER C@ BASE @ DIGIT 0= IF EXIT THEN
    -ROT >R >R >R  BASE @ UD* R> 0 D+  R> 1+ R> 1-
  REPEAT ;

: >SGN ( a1 u1 -- a2 u2 f ) \ Skip a leading sign; true if it is a minus.
  DUP IF
    OVER C@ DUP [CHAR] - = SWAP [CHAR] + = OVER OR
    IF >R 1- SWAP 1+ SWAP R> THEN
  ELSE 0 THEN ;
