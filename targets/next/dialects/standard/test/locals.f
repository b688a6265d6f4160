\ The Locals word set.

TESTING the three forms
T{ : MINUS {: A B | C -- is a comment :} A B - C ; 5 3 MINUS -> 2 0 }T
T{ : BACK LOCALS| A B | A B ; 1 2 BACK -> 2 1 }T
T{ : BRACED { a W: b \ the second
  c -- d } C B A ; 1 2 3 BRACED -> 3 2 1 }T
: NAME ( "name" -- )  PARSE-NAME (LOCAL) ; IMMEDIATE
: DONE ( -- )  0 0 (LOCAL) ; IMMEDIATE
T{ : OWN NAME X NAME Y DONE X Y ; 1 2 OWN -> 2 1 }T

TESTING names and stores
9 VALUE A
T{ : HIDES {: A DUP :} A DUP + TO A  2 +TO A  A ; 1 2 HIDES A -> 5 9 }T
T{ : MORE { X } X 2* { Y } X Y + { X } X Y ; 1 MORE -> 3 2 }T
T{ : OUTER { X } X TO A  1 +TO A ; 3 OUTER A -> 4 }T
T{ [DEFINED] X -> FALSE }T

TESTING ways out
: EARLY { X } X IF X EXIT THEN 7 { Y } Y ;
: BAIL ( -- )  POSTPONE IF POSTPONE EXIT POSTPONE THEN ; IMMEDIATE
: BAILS { X } X BAIL X 1 = ?EXIT ;
: FAILS { X } X THROW ;
: KEEPS { X } 1 EARLY 0 EARLY  1 BAILS 0 BAILS  5 ['] FAILS CATCH NIP  X ;
T{ 3 KEEPS -> 1 7 5 3 }T
: MAKER { X } CREATE X ,  DOES> @ { Y } Y Y ;
T{ 4 MAKER MADE  MADE -> 4 4 }T

TESTING loops and recursion
T{ : LOOPS { N } 0 3 0 DO  N >R I { J } R> DROP N +  LOOP ; 2 LOOPS -> 6 }T
: SUM { N } N IF N 1- RECURSE N + ELSE 0 THEN ;
T{ 250 SUM -> 31375 }T
: INSIDE ( n -- n' )  DUP IF { N } N 1- RECURSE N + THEN ;
T{ 10 INSIDE -> 55 }T
: ENDLESS { A B C D } A B C D RECURSE ;
T{ 1 2 3 4 ' ENDLESS CATCH >R 2DROP 2DROP R>  3 KEEPS -> -5 1 7 5 3 }T

TESTING a library word in the middle
T{ : SPLITS { X } X SPLIT X ; $0102 SPLITS -> 2 1 $0102 }T
