\ The kernel's stack words.
NEEDS TESTING

T{ 1 DUP -> 1 1 }T
T{ 1 2 DROP -> 1 }T
T{ 1 2 SWAP -> 2 1 }T
T{ 1 2 OVER -> 1 2 1 }T
T{ 1 2 NIP -> 2 }T
T{ 1 2 TUCK -> 2 1 2 }T
T{ 1 2 3 ROT -> 2 3 1 }T
T{ 1 2 3 -ROT -> 3 1 2 }T
T{ 0 ?DUP -> 0 }T
T{ $100 ?DUP  1 ?DUP -> $100 $100 1 1 }T
T{ 0 -DUP  -1 -DUP -> 0 -1 -1 }T
T{ 7 8 9 0 PICK -> 7 8 9 9 }T
T{ 7 8 9 2 PICK -> 7 8 9 7 }T
T{ 1 2 3 2DROP -> 1 }T
T{ 1 2 2DUP -> 1 2 1 2 }T
T{ 1 2 3 4 2SWAP -> 3 4 1 2 }T
T{ 1 2 3 4 2OVER -> 1 2 3 4 1 2 }T
T{ NOOP -> }T

\ Cells that pass through AF must keep every bit.
T{ $FFFF $1234 $00FF ROT -> $1234 $00FF $FFFF }T
T{ $28D7 $D728 OVER -> $28D7 $D728 $28D7 }T

: DEEP ( -- x )  200 0 DO I LOOP  199 PICK 1+ >R  200 0 DO DROP LOOP R> ;
T{ DEEP -> 1 }T

\ SP@ is the address of the top cell, and the stack grows down.
T{ 5 SP@ @ -> 5 5 }T
T{ SP@ SP@ - -> 2 }T
T{ 1 SP@ 2 3 ROT SP! -> 1 }T

: THERE-AND-BACK ( x y -- y x x )  SWAP >R R@ R> ;
T{ 1 2 THERE-AND-BACK -> 2 1 1 }T

\ The return stack grows down too.
: R-GROWTH ( -- n x )  RP@ 77 >R RP@ TUCK - SWAP @ R> DROP ;
T{ R-GROWTH -> 2 77 }T
: R-RESET ( -- x )  1 >R RP@ 2 >R 3 >R RP! R> ;
T{ R-RESET -> 1 }T

.TESTS
