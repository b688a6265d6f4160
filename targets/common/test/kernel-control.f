\ The kernel's control structures.
NEEDS TESTING  NEEDS FAILS"

: IF1 ( f -- [1] )  IF 1 THEN ;
: IF2 ( f -- n )  IF 1 ELSE 2 ENDIF ;
T{ 0 IF1  1 IF1  $100 IF1 -> 1 1 }T
T{ 0 IF2  -1 IF2 -> 2 1 }T
: SIGNUM ( n -- n )  DUP IF 0< IF -1 ELSE 1 THEN THEN ;
T{ -9 SIGNUM  0 SIGNUM  9 SIGNUM -> -1 0 1 }T

: UNTIL1 ( n -- n .. 0 )  BEGIN DUP 1- DUP 0= UNTIL ;
: END1 ( n -- 0 )  BEGIN 1- DUP 0= END ;
: WHILE1 ( n -- n .. 3 )  BEGIN DUP 3 < WHILE DUP 1+ REPEAT ;
: AGAIN1 ( n -- 5 )  BEGIN DUP 5 = IF EXIT THEN 1+ AGAIN ;
T{ 2 UNTIL1  3 END1 -> 2 1 0 0 }T
T{ 1 WHILE1  3 WHILE1 -> 1 2 3 3 }T
T{ 0 AGAIN1 -> 5 }T

: WHILE2 ( n -- n f )
  BEGIN DUP 0> WHILE DUP 5 < WHILE 1+ REPEAT -1 ELSE 0 THEN ;
T{ 0 WHILE2  2 WHILE2 -> 0 0 5 -1 }T

: UP ( limit start -- i.. )  DO I LOOP ;
T{ 4 1 UP  1 -2 UP -> 1 2 3 -2 -1 0 }T
T{ 257 254 UP -> 254 255 256 }T
T{ $8001 $7FFE UP -> $7FFE $7FFF $8000 }T
: TURNS ( limit start -- n )  0 -ROT DO 1+ LOOP ;
T{ 256 0 TURNS  513 1 TURNS -> 256 512 }T
\ DO with equal bounds goes all the way round.
T{ 5 5 TURNS -> 0 }T

: ?UP ( limit start -- i.. )  ?DO I LOOP ;
T{ 5 5 ?UP  0 0 ?UP  2 0 ?UP -> 0 1 }T
: ?TURNS ( limit start -- n )  0 -ROT ?DO 1+ LOOP ;
T{ 256 0 ?TURNS -> 256 }T

VARIABLE STEP
: BY ( limit start step -- i.. )  STEP ! DO I STEP @ +LOOP ;
T{ 10 0 3 BY  9 0 3 BY -> 0 3 6 9 0 3 6 }T
T{ 0 10 -5 BY  1 10 -5 BY -> 10 5 0 10 5 }T
T{ 4 4 -1 BY -> 4 }T
T{ -1 0 $4000 BY -> 0 $4000 $8000 $C000 }T
T{ MAX-INT MIN-INT MAX-INT BY -> MIN-INT -1 $7FFE }T
T{ MIN-INT MAX-INT MIN-INT BY -> MAX-INT -1 }T
: ?BY ( limit start -- i.. )  ?DO I 2 +LOOP ;
T{ 3 3 ?BY  4 0 ?BY -> 0 2 }T

: LIMITS ( -- n.. )  7 5 DO I' LOOP ;
T{ LIMITS -> 7 7 }T

: LEAVE1 ( -- i.. 99 )  9 0 DO I 2 = IF LEAVE THEN I LOOP 99 ;
T{ LEAVE1 -> 0 1 99 }T
: LEAVE2 ( n -- i )
  9 0 ?DO I OVER = IF 10 + LEAVE THEN  I 4 = IF 20 + LEAVE THEN 1 +LOOP ;
T{ 2 LEAVE2  7 LEAVE2 -> 12 27 }T
: LEAVE3 ( -- i.. )
  9 0 DO I 2 = IF LEAVE THEN  15 10 DO I LEAVE LOOP  I LOOP ;
T{ LEAVE3 -> 10 0 10 1 }T
: LEAVE4 ( -- i.. )  3 0 DO 0 0 ?DO LEAVE LOOP I LOOP ;
T{ LEAVE4 -> 0 1 2 }T
: LEAVE5 ( -- n )  0 9 0 DO BEGIN 1+ DUP 3 = IF LEAVE THEN AGAIN LOOP ;
T{ LEAVE5 -> 3 }T

T{ 3 ' DUP EXECUTE  0 ' IF2 EXECUTE -> 3 3 2 }T

\ The factors that programs build their own structures from.
: MY-UNTIL ( a n -- )  DROP COMPILE 0BRANCH BACK ; IMMEDIATE
: COUNT-DOWN ( n -- 0 )  BEGIN 1- DUP 0= MY-UNTIL ;
T{ 4 COUNT-DOWN -> 0 }T
: 2LOOP ( a n -- )  3 ?PAIRS COMPILE 2 COMPILE (+LOOP) ?DO- ; IMMEDIATE
: EVENS ( limit -- i.. )  0 ?DO I 2LOOP ;
T{ 5 EVENS  0 EVENS -> 0 2 4 }T

T{ FAILS" IF" -> 17 }T
T{ FAILS" : X DO THEN ;" -> 19 }T
T{ FAILS" : X IF LOOP ;" -> 19 }T
T{ FAILS" : X IF ;" -> 20 }T
T{ FAILS" : X DO ;" -> 20 }T

.TESTS
