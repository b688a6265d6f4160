\ The stacks, arithmetic, comparison and memory. True is 1.
NEEDS TESTING

T{ 1 DUP -> 1 1 }T  T{ 1 2 DROP -> 1 }T  T{ 1 2 SWAP -> 2 1 }T  T{ 1 2 OVER -> 1 2 1 }T
T{ 1 2 3 ROT -> 2 3 1 }T  T{ 1 2 NIP -> 2 }T  T{ 1 2 TUCK -> 2 1 2 }T
T{ 0 -DUP 5 -DUP -> 0 5 5 }T  T{ 0 ?DUP 5 ?DUP -> 0 5 5 }T  T{ 1 NOOP -> 1 }T
T{ 1 2 2DUP -> 1 2 1 2 }T  T{ 1 2 3 2DROP -> 1 }T  T{ 1 2 3 4 2SWAP -> 3 4 1 2 }T
T{ 1 2 3 4 2OVER -> 1 2 3 4 1 2 }T  T{ 1 2 3 4 5 6 2ROT -> 3 4 5 6 1 2 }T
T{ 7 SP@ @ -> 7 7 }T  T{ 7 SP@ >R 8 9 R> SP! -> 7 }T  T{ SP@ S0 @ - -> 0 }T
: ROUND-TRIP ( x -- x x )  >R R R> ;
T{ 5 ROUND-TRIP -> 5 5 }T
: UNWOUND ( -- n )  RP@  1 >R 2 >R  RP@ @ SWAP RP! ;
T{ UNWOUND -> 2 }T  T{ RP@ R0 @ U< -> 1 }T

T{ 0 1 2 3 -1 -> $0 $1 $2 $3 $FFFF }T
T{ 32767 1 + -> -32768 }T  T{ 3 5 - -> -2 }T
T{ 255 1+ 256 1- 255 2+ -> 256 255 257 }T  T{ -3 2* -3 2/ -> -6 -2 }T
T{ 3 CELLS 3 CELL+ -> 6 5 }T
T{ 5 MINUS -5 ABS -> -5 5 }T  T{ 5 -1 +- 5 0 +- -> -5 5 }T
T{ -1 1 MIN -1 1 MAX -> -1 1 }T
T{ -300 100 * -> -30000 }T  T{ -1 -1 UM* -> 1 -2 }T  T{ -300 300 M* -> -90000. }T
T{ -7 2 / -7 2 MOD -> -3 -1 }T  T{ 7 -2 /MOD -> 1 -3 }T
T{ 300 300 7 */ -> 12857 }T  T{ 300 300 7 */MOD -> 1 12857 }T
T{ 100000. 7 UM/MOD -> 5 14285 }T  T{ -100000. 7 M/ -> -5 -14285 }T
T{ 1000001. 10 M/MOD -> 1 100000. }T
T{ -5 S->D -> -5. }T  T{ 65535. 1. D+ -> 65536. }T  T{ 65536. DMINUS -> -65536. }T
T{ -70000. DABS -> 70000. }T  T{ 70000. -1 D+- -> -70000. }T

T{ 12 10 AND 12 10 OR 12 10 XOR -> 8 14 6 }T  T{ 1 15 LSHIFT -1 15 RSHIFT -> $8000 1 }T
T{ 0 0= 5 0= 256 0= -> 1 0 0 }T  T{ 0 NOT -> 1 }T
T{ -1 0< 0 0< 128 0< -> 1 0 0 }T  T{ 1 0> 0 0> -32768 0> -> 1 0 0 }T
T{ 5 5 = 5 261 = -> 1 0 }T  T{ 1 -1 U< -1 1 U< 1 1 U< -> 1 0 0 }T
T{ -32768 32767 < 32767 -32768 < 1 1 < -2 -1 < -> 1 0 0 1 }T
T{ 32767 -32768 > 1 2 > 1 1 > -> 1 0 0 }T

0 VARIABLE AREA  8 ALLOT
T{ $1234 AREA !  AREA @ AREA C@ -> $1234 $34 }T  T{ 1 AREA C!  255 AREA +!  AREA @ -> $1300 }T
T{ AREA 5 TOGGLE  AREA C@ -> 5 }T
T{ 1 2 AREA 2!  AREA @ AREA 2+ @ AREA 2@ -> 1 2 1 2 }T
T{ AREA 4 7 FILL  AREA 2@ -> $0707 $0707 }T  T{ AREA 3 ERASE  AREA 2@ -> 0 $0700 }T
T{ AREA 2 BLANKS  AREA @ BL -> $2020 32 }T
T{ $0201 $0403 AREA 2!  AREA AREA 1+ 3 CMOVE  AREA 2@ -> $0101 $0101 }T
T{ $0201 $0403 AREA 2!  AREA AREA 1+ 3 CMOVE>  AREA 2@ -> $0101 $0302 }T
T{ AREA COUNT -> AREA 1+ 1 }T
T{ AREA 6 BLANKS  65 AREA 1+ C!  AREA 6 -TRAILING -> AREA 2 }T

\ Next register 127 is a byte for programs to use.
T{ 127 $243B P!  $5A $253B P!  $253B P@ -> $5A }T

NEEDS 2VARIABLE
70000. 2VARIABLE WIDE
T{ WIDE 2@ WIDE @ -> 70000. 4464 }T
