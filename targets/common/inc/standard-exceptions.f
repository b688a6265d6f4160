\ Exceptions as Forth 2012 has them: every error is one.

\ Under a CATCH, error n becomes exception -256-n. CATCH-ALL, which makes WARNING negative, has its own numbers.
NEEDS CATCH  NEEDS (INTERCEPT)
: (CATCHING?) ( -- f ) \ True under a CATCH. Once this is loaded, CATCH takes vForth's errors too.
  RP@ HANDLER @ U<  WARNING @ 0< 0= AND ;
: (THROW-ERROR) ( n body -- )
  DROP (CATCHING?) IF -256 SWAP - THROW THEN  [ ' ERROR ] (FORMER) ;
' ERROR (INTERCEPT)

\ The standard's codes, without their sign, and the errors that they stand for.
NEEDS (CATCHING?)
CREATE (CODES) ( -- a )
  13 C, 4 C, 8 C, 35 C, 3 C, 10 C, 14 C, 29 C, 22 C, 15 C, 5 C, 18 C, 59 C,
  63 C, 62 C, 38 C, 73 C, 70 C, 75 C,   22 C, 18 C,
CREATE (ERRORS) ( -- a )
  0 C, 1 C, 2 C, 6 C, 7 C, 13 C, 17 C, 18 C, 19 C, 21 C, 36 C, 37 C, 2 C,
  41 C, 42 C, 43 C, 45 C, 46 C, 47 C,   20 C, 35 C,
: (TRANSLATE) ( n to from -- n' true | false )
  2 PICK 256 U< IF  21 3 PICK (MAP)  TUCK - IF -1 EXIT THEN  ELSE 2DROP THEN  DROP 0 ;
CREATE (ABORT-TEXT) ( -- a )
  0 , 0 ,
: (THROW-ABORT) ( body -- )
  DROP (CATCHING?) IF -1 THROW THEN  [ ' ABORT ] (FORMER) ;
' ABORT (INTERCEPT)
: (UNCAUGHT) ( n -- )
  DUP -2 = IF (ABORT-TEXT) 2@ TYPE ABORT THEN
  DUP NEGATE (ERRORS) (CODES) (TRANSLATE) IF ERROR THEN
  -256 OVER - DUP 256 U< IF ERROR THEN DROP
  DUP 1+ IF ." Exception " . THEN ABORT ;
: STD-CATCH ( xt -- 0 | n ) \ As CATCH, and also give the standard's code for an error, and -1 for ABORT.
  STATE @ >R CATCH R> OVER 0= IF DROP EXIT THEN  STATE !
  -256 OVER - (CODES) (ERRORS) (TRANSLATE) IF NIP NEGATE THEN ;
: STD-THROW ( n -- ) \ As THROW; with no CATCH, the standard's codes raise the errors that they stand for.
  ?DUP IF  HANDLER @ IF THROW ELSE (UNCAUGHT) THEN  THEN ;

NEEDS STD-THROW  NEEDS (STRING,)
: (ABORT-WITH) ( a u -- )
  (ABORT-TEXT) 2!  -2 STD-THROW ;
: STD-ABORT" ( f "text" -- ) \ If f is true, throw -2. The text is printed if nothing catches that.
  STATE @ IF
    [COMPILE] IF  34 PARSE (STRING,)  COMPILE (ABORT-WITH)  [COMPILE] THEN
  ELSE  34 PARSE ROT IF (ABORT-WITH) THEN 2DROP  THEN ; IMMEDIATE
