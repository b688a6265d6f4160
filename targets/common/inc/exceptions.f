\ Exceptions. HANDLER points at the innermost frame on the return stack, which
\ holds the outer frame, the state of the input, and the data stack pointer.

: CATCH ( xt -- 0 | n ) \ Run xt, and give 0 or the number that it throws.
  SP@ >R  SOURCE-ID @ >R  TIB @ >R  BLK @ >R  >IN @ >R  (NEST) @ >R
  HANDLER @ >R  RP@ HANDLER !
  EXECUTE
  R> HANDLER !  RP@ 12 + RP!  0 ;
: THROW ( n -- ) \ Unless n is 0, return it from the innermost CATCH; with none, raise error n.
  ?DUP 0= IF EXIT THEN
  HANDLER @ 0= IF
    DUP 1+ 0= IF ABORT THEN
    DUP 0< IF ." Exception " . ABORT THEN  ERROR
  THEN
  HANDLER @ RP!  R> HANDLER !
  BEGIN R@ (NEST) @ U< WHILE (UNNEST) REPEAT  R> DROP
  R> >IN !  R> BLK !  R> TIB !  R> SOURCE-ID !
  R> SWAP >R SP! DROP R> ;

\ With WARNING negative ERROR runs (ABORT). That, ABORT and QUIT each have a first cell that can be
\ patched. The outermost CATCH-ALL patches them, and QUIT, which it cannot catch, undoes that.
NEEDS CATCH
CREATE (TRAPS) ( -- a )
  ' (ABORT) >BODY , 0 ,  ' ABORT >BODY , 0 ,  ' QUIT >BODY , 0 ,  WARNING , 0 ,
: (UNTRAP) ( -- )
  (TRAPS) 16 BOUNDS DO I 2@ ! 4 +LOOP ;
: (ON-ERROR) ( n -- )
  DUP 0= -13 AND + THROW ;
: (ON-ABORT) ( -- )
  -1 THROW ;
: (ON-QUIT) ( -- )
  (UNTRAP) QUIT ;
: (TRAP) ( -- )
  -1 [ ' (ON-QUIT) ] LITERAL [ ' (ON-ABORT) ] LITERAL [ ' (ON-ERROR) ] LITERAL
  (TRAPS) 16 BOUNDS DO  I @ @ I CELL+ !  I @ !  4 +LOOP ;
: CATCH-ALL ( xt -- 0 | n ) \ As CATCH, and also give n for error n, -13 for an undefined word and -1 for ABORT.
  STATE @ >R  (TRAPS) @ @ [ ' (ON-ERROR) ] LITERAL = IF CATCH ELSE (TRAP) CATCH (UNTRAP) THEN
  R> 0= OVER AND IF [COMPILE] [ THEN ;

\ Official vForth loads S" with ABORT", and programs count on that.
NEEDS THROW  NEEDS S"
: (ABORT") ( f -- )
  R> COUNT 2DUP + 1+ >R  ROT IF
    HANDLER @ IF -2 THROW THEN  TYPE ABORT
  THEN 2DROP ;
: ABORT" ( f "text" -- ) \ If f is true, print the text and ABORT; under CATCH, throw -2 instead.
  COMPILE (ABORT") ," ; IMMEDIATE
