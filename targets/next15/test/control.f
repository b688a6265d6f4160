\ Control structures, and the words that they compile.
NEEDS TESTING  NEEDS FAILS

: PICK-ONE ( f -- n )  IF 1 ELSE 2 ENDIF ;
: MAYBE ( f -- | n )  IF 3 THEN ;
T{ 5 PICK-ONE 0 PICK-ONE 0 MAYBE 1 MAYBE -> 1 2 3 }T
: DOWN ( n -- ... )  BEGIN DUP 1- DUP 0= UNTIL ;
: HALVE ( n -- n' )  BEGIN 2/ DUP 5 < END ;
: UP ( n -- n' )  BEGIN DUP 10 < WHILE 2* REPEAT ;
: OUT-OF ( n -- n' )  BEGIN 1+ DUP 5 = IF ;S ENDIF AGAIN ;
T{ 2 DOWN 40 HALVE 3 UP 0 OUT-OF -> 2 1 0 2 12 5 }T

\ A loop runs at least once, and ends when its index reaches the limit from either side.
: COUNTED ( limit index -- ... )  DO I LOOP ;
: CHECKED ( limit index -- ... )  ?DO I LOOP ;
: BY-TWO ( limit index -- ... )  DO I 2 +LOOP ;
: BACKWARD ( limit index -- ... )  DO I -1 +LOOP ;
T{ 3 0 COUNTED -> 0 1 2 }T  T{ 0 0 COUNTED 0 5 COUNTED -> 0 5 }T  T{ 1 -2 COUNTED -> -2 -1 0 }T
T{ $8001 $7FFF COUNTED -> $7FFF $8000 }T  T{ 4 4 CHECKED 6 4 CHECKED -> 4 5 }T
T{ 5 0 BY-TWO -> 0 2 4 }T  T{ 0 3 BACKWARD -> 3 2 1 }T

\ LEAVE lets the turn finish.
: EARLY ( -- ... )  10 0 DO I 1 = IF LEAVE ENDIF I LOOP 9 ;
T{ EARLY -> 0 1 9 }T

: CELL-OF ( n "name" -- x )  CELLS ' >BODY + @ ;
T{ 0 CELL-OF COUNTED 2 CELL-OF COUNTED 3 CELL-OF COUNTED -> ' (DO) ' (LOOP) -4 }T
T{ 0 CELL-OF CHECKED 3 CELL-OF BY-TWO -> ' (?DO) ' (+LOOP) }T
T{ 0 CELL-OF PICK-ONE 3 CELL-OF PICK-ONE 6 CELL-OF PICK-ONE -> ' 0BRANCH ' BRANCH ' ;S }T
: BY-HAND ( -- n )  LIT [ 77 , ] BRANCH [ 4 , ] DROP ;
T{ BY-HAND -> 77 }T
T{ HERE DUP 6 - BACK @ -> -6 }T
T{ 3 ' DUP EXECUTE -> 3 3 }T

: MISMATCHED ( -- )  1 2 ?PAIRS ;
: MATCHED ( -- )  2 2 ?PAIRS  0 9 ?ERROR  !CSP ?CSP  ?EXEC  ?STACK ;
: UNBALANCED ( -- )  !CSP 1 ?CSP ;
: RAISED ( -- )  1 9 ?ERROR ;
: ALWAYS ( -- )  10 ERROR ;
: COMPILING ( -- )  ] ?EXEC ;
: UNDERFLOW ( -- )  S0 @ 2+ SP! ?STACK ;
T{ FAILS MATCHED FAILS MISMATCHED FAILS UNBALANCED -> -1 19 20 }T
T{ FAILS RAISED FAILS ALWAYS FAILS ?COMP FAILS COMPILING FAILS ?LOADING -> 9 10 17 18 22 }T
T{ FAILS UNDERFLOW -> 1 }T
T{ 1 2 !CSP CSP @ -> 1 2 SP@ }T
T{ ' (ABORT) >BODY @ -> ' ABORT }T
