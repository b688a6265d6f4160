\ The kernel's file words, INCLUDE and NEEDS. It writes the file vft-test.tmp.
NEEDS TESTING  NEEDS FAILS"  NEEDS PRINTS"  NEEDS S\"  NEEDS SCRATCH  NEEDS F_UNLINK

CREATE NAME ," vft-test.tmp"  CREATE MISSING ," vft-none.tmp"
CREATE BUF 600 ALLOT  VARIABLE FH
: OPEN ( mode -- f )  NAME 1+ BUF ROT F_OPEN SWAP FH ! ;
: FILE: ( a u -- )
  $0E OPEN 41 ?ERROR  FH @ F_WRITE 47 ?ERROR DROP  FH @ F_CLOSE 42 ?ERROR ;
: FREE-HANDLE ( -- fh )  1 OPEN DROP  FH @ DUP F_CLOSE DROP ;

T{ $0F OPEN  S" abcdef" FH @ F_WRITE  FH @ F_SYNC -> 0 6 0 0 }T
T{ FH @ F_FGETPOS  2. FH @ F_SEEK -> 6. 0 0 }T
T{ BUF 100 FH @ F_READ  BUF 4 PRINTS" cdef" -> 4 0 -1 }T
T{ BUF 100 FH @ F_READ  FH @ F_CLOSE -> 0 0 0 }T
T{ MISSING 1+ BUF 1 F_OPEN NIP 0= -> 0 }T

S\" one\mtwo\rthree" FILE:
: LINE ( -- a u )  BUF 20 FH @ F_GETLINE DROP  BUF 19 -TRAILING ;
T{ OPEN< vft-test.tmp FH !  LINE PRINTS" one"  LINE PRINTS" two" -> -1 -1 }T
T{ LINE PRINTS" three"  BUF 20 FH @ F_GETLINE  FH @ F_CLOSE -> -1 0 0 }T

CREATE HERE-DIR ," ."
T{ HERE-DIR 1+ F_OPENDIR SWAP FH ! -> 0 }T
T{ BUF NAME 1+ FH @ F_READDIR  BUF 1+ NAME COUNT (COMPARE) -> 1 0 0 }T
T{ BUF NAME 1+ FH @ F_READDIR  FH @ F_CLOSE -> 0 0 0 }T

\ Official vForth crashes unless a file ends in an empty line.
S" 1 2" FILE:
T{ INCLUDE vft-test.tmp 3 -> 1 2 3 }T
T{ OPEN< vft-test.tmp F_INCLUDE -> 1 2 }T
S" " FILE:
T{ INCLUDE vft-test.tmp -> }T
S\" \xEF\xBB\xBF\t1\t\t2\r3\l4\m\m: SIX\m6 ; SIX \\ 7" FILE:
T{ INCLUDE vft-test.tmp -> 1 2 3 4 6 }T
S" BLK @ SOURCE-ID @ 0> (NEST) @ 0>" FILE:
T{ INCLUDE vft-test.tmp -> 1 -1 -1 }T

\ Official vForth leaves the file open after an error.
S" NO-SUCH-WORD" FILE:
T{ FREE-HANDLE  FAILS" INCLUDE vft-test.tmp"  SWAP FREE-HANDLE = -> 0 -1 }T
T{ FAILS" INCLUDE vft-none.tmp" -> 43 }T
T{ FAILS" NEEDS NO-SUCH-WORD" -> 43 }T

\ A line that is too long is an error, not cut short.
T{ BUF 600 BLANK  CHAR 7 BUF 599 + C!  BUF 600 FILE:
   3 OPEN  FAILS" FH @ F_INCLUDE" -> 0 35 }T
T{ CHAR 7 BUF 509 + C!  BUF 510 FILE:  INCLUDE vft-test.tmp -> 7 }T

\ Official vForth cannot compile OPEN<.
: FIRST-BYTE ( "file" -- c )  OPEN< >R  BUF 1 R@ F_READ 2DROP  R> F_CLOSE DROP  BUF C@ ;
S" Q" FILE:
T{ FIRST-BYTE vft-test.tmp -> CHAR Q }T

\ The library's two ways to open a file for writing.
NEEDS OPEN>  NEEDS OPEN">
: WRITTEN ( a u fh -- )  DUP >R F_WRITE 2DROP  R> F_CLOSE DROP ;
T{ S" R" OPEN> vft-test.tmp WRITTEN  FIRST-BYTE vft-test.tmp -> CHAR R }T
T{ S" S" OPEN"> vft-test.tmp" WRITTEN  FIRST-BYTE vft-test.tmp -> CHAR S }T
T{ NAME 1+ F_UNLINK -> 0 }T

\ NEEDS does nothing for a word that exists; else it tries inc/, then lib/.
T{ HERE NEEDS DUP HERE = -> -1 }T
T{ NEEDS M*/  NEEDS-FN COUNT PRINTS" inc/M&%.f" -> -1 }T
T{ NEEDS FP-INTERFACE  HERE NEEDS FOP HERE = -> -1 }T
T{ NEEDS-INC COUNT PRINTS" inc/"  NEEDS-LIB COUNT PRINTS" lib/" -> -1 -1 }T
T{ S\" :?/*|\\<>\qa" DROP 1- DUP MAP-FN COUNT PRINTS" _^%&$_{}~a" -> -1 }T
T{ 1 NEEDS-W C!  CHAR K NEEDS-W 1+ C!  NEEDS-F  -FIND K NIP NIP -> -1 }T
T{ NEEDS-INC NEEDS/ SWAP F_CLOSE  NEEDS-LIB NEEDS/ NIP 0= -> 0 0 0 }T

\ Block n starts (n-1)*512 bytes into the block file; the BLK- words count from 0.
T{ BLK-FNAME COUNT PRINTS" !Blocks-64.bin" -> -1 }T
T{ BLK-INIT  7 BLK-SEEK  BLK-FH @ F_FGETPOS -> 3584. 0 }T
T{ BUF 7 BLK-READ  BUF 12 PRINTS" is undefined" -> -1 }T
T{ BUF SCRATCH 2* 1- BLK-WRITE EMPTY-BUFFERS  SCRATCH 2* BLOCK C@ -> CHAR i }T
WIPE-SCRATCH

T{ 0 0 0 0 $01D5 M_P3DOS >R 2DROP 2DROP R> -> 0 }T

.TESTS

\ Official's EVALUATE goes back SPAN bytes in the file to read the current line again.
: LINE-START ( -- ud )  SOURCE-ID @ F_FGETPOS DROP  SPAN @ NEGATE S>D D+ ;
SOURCE-ID @ F_FGETPOS DROP
T{ 2DUP LINE-START DNEGATE D+ -> 0 0 }T 2DROP
