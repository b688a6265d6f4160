\ Looking at the stack and at memory.

: .S ( -- ) \ Print the stack on a new line, deepest cell first, without sign.
  CR S0 @ BEGIN CELL- SP@ CELL+ OVER SWAP U< 0= WHILE DUP @ U. REPEAT DROP ;

: (.HEX) ( u digits -- ) \ Print so many hexadecimal digits of u.
  BASE @ >R HEX  0 SWAP <# 0 DO # LOOP #> TYPE  R> BASE ! ;

\ A narrow screen has no room for blanks between the bytes.
NEEDS (.HEX)
: (GAP) ( -- )
  C/L 32 > IF SPACE THEN ;
: (DUMP-ROW) ( a -- )
  CR DUP 4 (.HEX) (GAP)
  8 0 DO  I 3 AND 0= IF SPACE THEN  DUP I + C@ 2 (.HEX) (GAP)  LOOP SPACE
  8 BOUNDS DO I C@ $7F AND BL MAX EMIT LOOP ;
: DUMP ( a u -- ) \ Print memory in hexadecimal and as text, in rows of eight bytes.
  0 7 0 D+ 8 UM/MOD NIP 0 ?DO
    DUP (DUMP-ROW) 8 +  ?TERMINAL IF LEAVE THEN
  LOOP DROP ;
: (DMP) ( end start -- ) \ Print the bytes from start up to end, each as two digits in the current base.
  ?DO  I C@ 0 <# # # #> TYPE SPACE  LOOP ;

NEEDS UNUSED
: ROOM ( -- ) \ Print how much of the dictionary is free.
  UNUSED U. ." bytes free." CR ;
