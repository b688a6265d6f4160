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

\ Official vForth loads S" with ABORT", and programs count on that.
NEEDS THROW  NEEDS S"
: (ABORT") ( f -- )
  R> COUNT 2DUP + 1+ >R  ROT IF
    HANDLER @ IF -2 THROW THEN  TYPE ABORT
  THEN 2DROP ;
: ABORT" ( f "text" -- ) \ If f is true, print the text and ABORT; under CATCH, throw -2 instead.
  COMPILE (ABORT") ," ; IMMEDIATE
