\ Between blocks and files.
NEEDS TESTING  NEEDS FAILS"  NEEDS PRINTS"  NEEDS SCRATCH
NEEDS SCREEN-TO-FILE  NEEDS SCREEN-FROM-FILE  NEEDS LOAD2BLOCK  NEEDS USE
NEEDS SAVE-BYTES  NEEDS LOAD-BYTES  NEEDS UNLINK

CREATE TEXT 1100 ALLOT
VARIABLE #TEXT
: +C ( c -- )  TEXT #TEXT @ + C!  1 #TEXT +! ;
: +CS ( c n -- )  0 ?DO DUP +C LOOP DROP ;
: SAVE ( -- )  PAD" vft-test.txt" TEXT #TEXT @ SAVE-BYTES-FORCE  0 #TEXT ! ;
: ROW ( n -- a u )  SCRATCH (LINE) -TRAILING ;

\ A byte-order mark, every kind of line end, a full line and a closing Ctrl-Z.
$EF +C $BB +C $BF +C  CHAR a +C 13 +C 10 +C  CHAR b +C 13 +C  10 +C 10 +C
CHAR c 64 +CS BL 3 +CS 13 +C  9 +C CHAR d +C $1A +C  SAVE
T{ SCRATCH SCREEN-FROM-FILE vft-test.txt  FLUSH EMPTY-BUFFERS -> }T
T{ 0 ROW PRINTS" a"  1 ROW PRINTS" b"  2 ROW NIP  3 ROW NIP -> -1 -1 0 64 }T
T{ 4 ROW NIP  4 ROW + 1- C@  5 ROW NIP  15 ROW NIP -> 2 CHAR d 0 0 }T

\ A file that does not fit changes nothing.
CHAR x 65 +CS SAVE
T{ FAILS" SCRATCH SCREEN-FROM-FILE vft-test.txt"  0 ROW PRINTS" a" -> 3 -1 }T
10 16 +CS CHAR x +C SAVE
T{ FAILS" SCRATCH SCREEN-FROM-FILE vft-test.txt"  0 ROW PRINTS" a" -> 3 -1 }T
T{ FAILS" SCRATCH SCREEN-FROM-FILE vft-none.txt" -> 43 }T

T{ FAILS" SCRATCH SCREEN-TO-FILE vft-test.txt" -> 47 }T
T{ UNLINK vft-test.txt  SCRATCH SCREEN-TO-FILE vft-test.txt -> }T
TEXT 1100 ERASE  PAD" vft-test.txt" TEXT 1100 LOAD-BYTES
T{ TEXT C@  TEXT 1+ C@  TEXT 83 + C@  TEXT 84 + C@ -> CHAR a 10 10 0 }T

SCRATCH B/SCR * CONSTANT B0
T{ PAD" vft-test.txt" B0 LOAD2BLOCK  FLUSH EMPTY-BUFFERS  0 ROW PRINTS" vft-test.txt" -> -1 }T
T{ B0 BLOCK 64 + C@  B0 BLOCK 511 + C@ -> CHAR a 0 }T

\ The buffers are saved to the old file, and none of them is taken for a block of the new one.
CHAR p 512 +CS  CHAR q 512 +CS  SAVE
T{ CHAR z B0 BLOCK C! UPDATE  2 BLOCK DROP  USE vft-test.txt  2 BLOCK C@ -> CHAR q }T
T{ EMPTY-BUFFERS BLK-INIT  B0 BLOCK C@ -> CHAR z }T
T{ FAILS" USE vft-none.txt"  EMPTY-BUFFERS B0 BLOCK C@ -> 41 CHAR z }T
UNLINK vft-test.txt
