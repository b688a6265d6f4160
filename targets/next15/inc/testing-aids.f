\ For tests: catching errors and catching output.

\ With WARNING negative ERROR runs (ABORT), which is patched to come back here.
0 VARIABLE (RETURN-TO) ( -- a )
: (CAUGHT-ERROR) ( n -- n )
  (RETURN-TO) @ RP!  R> SWAP >R SP! DROP R> ;
: (TRY) ( xt -- n )
  SP@ >R  RP@ (RETURN-TO) !  EXECUTE  R> DROP -1 ;
: FAILS ( "name" -- n ) \ Run the next word, and give the error that it raises, or -1.
  '  WARNING @ >R  [ ' (ABORT) >BODY ] LITERAL @ >R
  [ ' (CAUGHT-ERROR) ] LITERAL [ ' (ABORT) >BODY ] LITERAL !  -1 WARNING !  (TRY)
  R> [ ' (ABORT) >BODY ] LITERAL !  R> WARNING !  [COMPILE] [ ;

0 VARIABLE (KEPT) ( -- a )
  200 ALLOT
0 VARIABLE (DRIVER) ( -- a )
: (KEEP) ( c -- )
  DUP 13 = IF DROP [CHAR] | ENDIF
  (KEPT) @ 200 < IF  (KEPT) 2+ (KEPT) @ + C!  1 (KEPT) +!  ELSE DROP ENDIF ;
: (SHOW-OUTPUT) ( -- )
  (DRIVER) @ IF  (DRIVER) @ [ ' EMITC >BODY ] LITERAL !  0 (DRIVER) !  ENDIF ;
: <OUT ( -- ) \ Keep the next 200 printed characters instead of showing them, with a bar for a new line.
  (SHOW-OUTPUT)  0 (KEPT) !  [ ' EMITC >BODY ] LITERAL  DUP @ (DRIVER) !  [ ' (KEEP) ] LITERAL SWAP ! ;
: OUT> ( -- a u ) \ Show output again, and give what was kept.
  (SHOW-OUTPUT)  (KEPT) 2+ (KEPT) @ ;
: PRINTS" ( a u "text" -- f ) \ True if the string is the text up to a quote; if not, print it.
  2DUP 34 WORD COUNT  ROT OVER = IF  CASEON (COMPARE) CASEOFF 0=  ELSE  2DROP DROP 0  ENDIF
  DUP IF  ROT ROT 2DROP  ELSE  ROT ROT CR ." Printed: " TYPE  ENDIF ;
