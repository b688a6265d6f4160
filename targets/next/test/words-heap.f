\ The heap and its strings.
NEEDS TESTING  NEEDS FAILS"  NEEDS PRINTS"  NEEDS HEAP  NEEDS HALLOT  NEEDS HP,
NEEDS SKIP-PAGE  NEEDS HEAP-INIT  NEEDS SAVE-INPUT  NEEDS REFILL  NEEDS MMU0!  NEEDS MMU1!

1000 SKIP-PAGE
VARIABLE START
: @START ( n -- x )  START @ + FAR @ ;
: FROM-START ( ha -- n )  START @ - ;

\ The manual's example: a forward pointer, the data, two zeros and a pointer back.
T{ HP@ START !  7 HEAP FROM-START  HP@ FROM-START -> 2 13 }T
T{ 0 @START FROM-START  7 @START  9 @START  11 @START FROM-START -> 13 0 0 0 }T
T{ HP@ START !  S" 123" SWAP MMU7@ <FAR FROM-START  HP@ FROM-START -> 3 3 10 }T
T{ 2 @START  6 @START  8 @START FROM-START -> $3103 0 0 }T

T{ H" far" +"  away" CHAR ! +C POINTER P  P COUNT PRINTS" far away!" -> -1 }T
T{ P COUNT + @  H" " FAR C@ -> 0 0 }T
\ Only the newest thing in the heap can grow.
T{ H" a" START !  1 HEAP DROP  FAILS" START @ 65 +C" -> 14 }T
: LONG ( -- )  255 0 DO START @ 65 +C DROP LOOP ;
T{ H" " START !  LONG  START @ FAR C@  FAILS" START @ 65 +C" -> 255 37 }T

T{ HP@ START !  $1234 HP,  3 HALLOT  0 @START  HP@ FROM-START -> $1234 5 }T
T{ HEAP-INIT HEAP-DONE P C@ -> 9 }T

\ A chunk never spans two pages, and a string can be copied between pages.
: NEAR ( -- a u )  S" near" ;
T{ 7000 HEAP DROP  7000 HEAP DUP 7000 + XOR $E000 AND -> 0 }T
: COPIED ( -- a u )  [ NEAR ] SLITERAL ;
T{ COPIED PRINTS" near"  NEAR DROP MMU7@ NIP  COPIED DROP MMU7@ NIP = -> -1 0 }T
NEEDS >ZPAD
T{ NEAR >ZPAD  PAD 4 COPIED COMPARE -> 0 }T
: FILL-UP ( -- )  BEGIN 7000 HEAP DROP AGAIN ;
T{ FAILS" 9000 HEAP"  HP@ FAILS" FILL-UP" SWAP HP ! -> 12 12 }T

\ RESTORE-INPUT goes back to an earlier line of a file.
VARIABLE TURNS
: AGAIN? ( x.. n -- x.. n | )
  1 TURNS +!  TURNS @ 1 AND IF
    6 0 DO 5 PICK LOOP RESTORE-INPUT 19 ?ERROR
  ELSE 0 DO DROP LOOP THEN ;
T{ SAVE-INPUT
   AGAIN? TURNS @ -> 2 }T

T{ 255 MMU0! 255 MMU1!  $50 REG@ $51 REG@ -> 255 255 }T

.TESTS
