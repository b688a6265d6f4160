\ Flags, the stacks, arithmetic and memory.
NEEDS TESTING  NEEDS FAILS"

T{ 0 0=  5 0=  0 NOT  -1 NOT -> 1 0 1 0 }T
T{ -1 0<  0 0<  1 0>  0 0>  -32768 0>  32767 0> -> 1 0 1 0 0 1 }T
T{ 3 3 =  3 259 = -> 1 0 }T
T{ 2 3 <  3 3 <  -32768 32767 <  32767 -32768 < -> 1 0 1 0 }T
T{ 3 2 >  3 3 >  32767 -32768 >  -32768 32767 > -> 1 0 1 0 }T
T{ 1 -1 U<  -1 1 U<  1 1 U< -> 1 0 0 }T
T{ 1. 2. D<  2. 2. D<  -70000. 1. D<  1. -70000. D<  1. 40000. D< -> 1 0 1 0 1 }T
T{ 12 10 AND  12 10 OR  12 10 XOR -> 8 14 6 }T

T{ 1 2 3 ROT SWAP OVER DUP DROP -> 2 1 3 1 }T
T{ 0 ?DUP 4 ?DUP -> 0 4 4 }T
T{ 1 2 3 4 2SWAP 2OVER 2DUP 2DROP -> 3 4 1 2 3 4 }T
T{ 7 8 9 1 PICK -> 7 8 9 9 }T
T{ 7 8 9 3 PICK -> 7 8 9 7 }T
T{ 7 0 PICK  8 -3 PICK -> 7 8 }T
T{ 7 8 9 1 ROLL -> 7 8 9 }T
T{ 7 8 9 2 ROLL -> 7 9 8 }T
T{ 7 8 9 3 ROLL -> 8 9 7 }T
T{ 7 8 0 ROLL -2 ROLL -> 7 8 }T
T{ DEPTH 5 DEPTH -> 0 5 2 }T
T{ 1 2 3 SP! -> }T
T{ SP@ S0 @ =  9 SP@ @ -> 1 9 9 }T
: STASH  >R 1 R@ R> ;
T{ 5 STASH -> 1 5 5 }T
T{ -2 -1 0 1 2 -> 0 2 - 0 1 - 3 3 - 3 2 - 3 1 - }T

T{ 7 5 +  7 5 -  -7 5 * -> 12 2 -35 }T
T{ 7 1+  7 1-  7 2+  7 2-  7 2* -> 8 6 9 5 14 }T
T{ 7 2/  -7 2/  -8 2/ -> 3 -3 -4 }T
T{ -7 2 /  -7 2 MOD  7 -2 /MOD -> -3 -1 1 -3 }T
T{ 30000 3 4 */  30001 3 4 */MOD -> 22500 3 22500 }T
T{ 5 NEGATE  -5 ABS  5 -1 +-  3 -4 MAX  3 -4 MIN -> -5 5 -5 3 -4 }T
T{ -5 S->D  65535. 1. D+  5. DNEGATE  -5. DABS  5. -1 D+- -> -5. 65536. -5. 5. -5. }T
T{ -300 300 M*  -1 2 U* -> -90000. 131070. }T
T{ 131071. 2 U/  131071. 2 U/MOD -> 1 -1 1 -1 }T
T{ -90001. 300 M/ -> -1 -300 }T
T{ 1000001. 2 M/MOD -> 1 500000. }T
T{ FAILS" 1 0 /"  FAILS" 1 0 MOD"  FAILS" 1 0 /MOD"  FAILS" 1 1 0 */" -> 11 11 11 11 }T
T{ FAILS" 1 1 0 */MOD"  FAILS" 1. 0 M/"  FAILS" 1. 0 M/MOD"  FAILS" 1. 0 U/MOD" -> 11 11 11 11 }T
T{ HEX 1234 >< DECIMAL -> 13330 }T

CREATE CELL  1 , 2 , 3 C, 4 C, 4 ALLOT
T{ 300 CELL !  5 CELL +!  CELL @  CELL C@ -> 305 49 }T
T{ 6 CELL C!  CELL 3 TOGGLE  CELL C@ -> 5 }T
T{ CELL CELL 6 + 2 MOVE  CELL 8 + @ -> 2 }T
T{ CELL 4 + CELL 2 CMOVE  CELL @ -> 1027 }T
T{ CELL 2+ CELL -1 CMOVE  CELL 2+ CELL -1 MOVE  CELL -1 9 FILL  CELL @ -> 1027 }T
T{ CELL 2 1 FILL CELL @  CELL 2 BLANKS CELL C@ BL =  CELL 2 ERASE CELL @ -> 257 1 0 }T
T{ 1 CELL C!  CELL 4 + 2 CELL ($+)  CELL COUNT SWAP 1+ @ -> 3 1027 }T
T{ FIND DUP CELL !  4 CELL @EXECUTE  FIND + EXECUTE NOOP -> 8 }T
