\ Text files on drive 1, INCLUDE and NEEDS. It writes and erases vft-a.tmp and VFT-B.f.
NEEDS TESTING  NEEDS FAILS"  NEEDS PRINTS"  NEEDS S\"  NEEDS SEARCH
NEEDS SAVE-BYTES  NEEDS LOAD-BYTES  NEEDS UNLINK  NEEDS F_GETLINE  NEEDS VIEW  NEEDS DIR

CREATE BUF 1600 ALLOT  VARIABLE FH
: A: ( a u -- )  PAD" vft-a.tmp" SAVE-BYTES ;
: B: ( a u -- )  PAD" some/folder/VFT-B.f" SAVE-BYTES ;
: FREE-HANDLE ( -- fh )  S" vft-a.tmp" (OPEN) DROP  DUP F_CLOSE DROP ;

\ Every kind of line end, a byte-order mark, a tab, and no end to the last line.
S\" \xEF\xBB\xBF\t1\t\t2\r3\n4\m\m: SIX\m6 ; SIX \\ 7" A:
T{ INCLUDE vft-a.tmp 8 -> 1 2 3 4 6 8 }T
T{ FAILS" BUF 1 A:" -> 41 }T
T{ <OUT DIR OUT> S" vft-a.tmp" SEARCH NIP NIP -> -1 }T
UNLINK vft-a.tmp
T{ FAILS" INCLUDE vft-a.tmp"  FAILS" UNLINK vft-a.tmp" -> 43 43 }T
T{ FAILS" NEEDS NO-SUCH-WORD"  99 F_CLOSE -> 43 -1 }T

S\" one\rtwo" A:
T{ OPEN< vft-a.tmp FH !  BUF 9 FH @ F_GETLINE  BUF 9 PRINTS" one      " -> 4 -1 }T
T{ BUF 9 FH @ F_READ  BUF 9 FH @ F_READ  FH @ F_CLOSE -> 3 0 0 0 0 }T
T{ <OUT VIEW vft-a.tmp OUT> PRINTS" |one|two|" -> -1 }T
UNLINK vft-a.tmp

\ The line that includes a file lies across two records, and a block is used in between.
BUF 1024 BLANK  13 BUF 500 + C!  13 BUF 1000 + C!  CHAR 9 BUF 1023 + C!
S" 1 INCLUDE VFT-B.f 4" BUF 501 + SWAP CMOVE
BUF 1024 A:  S" 2 1 BLOCK DROP EMPTY-BUFFERS 3 : VFT-B 5 ;" B:
T{ INCLUDE vft-a.tmp -> 1 2 3 4 9 }T
BUF 1600 ERASE
T{ PAD" vft-a.tmp" BUF 1600 LOAD-BYTES  BUF 1023 + @  BUF 500 + C@ -> CHAR 9 13 }T
FORGET VFT-B
T{ NEEDS VFT-B VFT-B  NEEDS VFT-B -> 2 3 5 }T
UNLINK vft-a.tmp  UNLINK VFT-B.f

BUF 0 A:
T{ INCLUDE vft-a.tmp -> }T
UNLINK vft-a.tmp

\ Errors close their files.
S" NO-SUCH-WORD" A:
T{ FREE-HANDLE  FAILS" INCLUDE vft-a.tmp"  SWAP FREE-HANDLE = -> 0 -1 }T
: CROWD ( -- )  9 0 DO S" vft-a.tmp" (OPEN) 2DROP LOOP ;
: CLOSE-FROM ( fh -- )  9 SWAP DO I F_CLOSE DROP LOOP ;
T{ FREE-HANDLE  FAILS" CROWD"  SWAP CLOSE-FROM -> 36 }T
UNLINK vft-a.tmp
BUF 600 BLANK  BUF 600 A:
T{ FAILS" INCLUDE vft-a.tmp" -> 35 }T
UNLINK vft-a.tmp
.TESTS
