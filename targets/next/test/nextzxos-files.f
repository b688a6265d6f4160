\ Files and directories. Everything happens in a directory that is made for the purpose and removed.
NEEDS TESTING  NEEDS FAILS"  NEEDS PRINTS"  NEEDS (ZCOUNT)
NEEDS MAKEDIR  NEEDS REMOVEDIR  NEEDS CD  NEEDS PWD  NEEDS F_GETCWD

\ A name for the F_ words.
: Z" ( "text<quote>" -- a )  HERE 1+ ," ;
CREATE HOME 264 ALLOT
CREATE INFO 12 ALLOT
CREATE DATA 16 ALLOT
: SIZE ( -- lo hi )  INFO 7 + @  INFO 9 + @ ;
: SAME? ( a1 a2 -- f )  (ZCOUNT) 1+ (COMPARE) 0= ;

T{ HOME F_GETCWD  HOME 1+ C@ -> 0 CHAR : }T
T{ <OUT PWD OUT> NIP -> HOME (ZCOUNT) NIP 1+ }T
T{ MAKEDIR vft-test  CD vft-test  PAD F_GETCWD  PAD (ZCOUNT) NIP -> 0 HOME (ZCOUNT) NIP 9 + }T
T{ FAILS" CD nowhere" -> 39 }T

\ NEEDS still finds the library from here.
NEEDS TOUCH  NEEDS UNLINK  NEEDS VIEW  NEEDS DIR  NEEDS PAD"  NEEDS LOAD-BYTES  NEEDS SAVE-BYTES
NEEDS F_STAT  NEEDS F_FSTAT  NEEDS F_TRUNCATE  NEEDS F_FTRUNCATE  NEEDS F_RENAME  NEEDS F_CHMOD
NEEDS F_TELLDIR  NEEDS F_SEEKDIR  NEEDS F_REWINDDIR

Z" a.bin" CONSTANT A.BIN
Z" b.bin" CONSTANT B.BIN
: NAME-A ( -- )  PAD" a.bin" ;
T{ PAD" b.bin" PAD B.BIN SAME?  NAME-A PAD A.BIN SAME? -> -1 -1 }T

\ Saving refuses to replace a file, unless forced.
T{ Z" hello" 5 NAME-A SAVE-BYTES  A.BIN INFO F_STAT SIZE -> 0 5 0 }T
: SAVE-AGAIN ( -- )  NAME-A DATA 2 SAVE-BYTES ;
T{ FAILS" SAVE-AGAIN" -> 41 }T
T{ DATA 16 ERASE  NAME-A DATA 16 LOAD-BYTES  DATA Z" hello" SAME? -> -1 }T
T{ DATA 16 ERASE  NAME-A DATA 2 LOAD-BYTES  DATA Z" he" SAME? -> -1 }T
T{ NAME-A DATA 0 LOAD-BYTES -> }T
T{ Z" abc" 3 NAME-A SAVE-BYTES-FORCE  A.BIN INFO F_STAT SIZE -> 0 3 0 }T
: LOAD-MISSING ( -- )  PAD" b.bin" DATA 1 LOAD-BYTES ;
T{ FAILS" LOAD-MISSING" -> 41 }T

\ TOUCH makes a file, and leaves the content of one that is there.
T{ TOUCH a.bin  DATA 16 ERASE  NAME-A DATA 16 LOAD-BYTES  DATA Z" abc" SAME? -> -1 }T
T{ TOUCH "two words.txt"  Z" two words.txt" INFO F_STAT SIZE -> 0 0 0 }T

T{ A.BIN 1. F_TRUNCATE  A.BIN INFO F_STAT SIZE  B.BIN 1. F_TRUNCATE -> 0 0 1 0 -1 }T
T{ A.BIN 70000. F_TRUNCATE  A.BIN INFO F_STAT SIZE -> 0 0 70000. }T
A.BIN 0 3 F_OPEN DROP CONSTANT FILE
T{ FILE 2. F_FTRUNCATE  INFO FILE F_FSTAT SIZE  FILE F_CLOSE -> 0 0 2 0 0 }T
T{ A.BIN B.BIN F_RENAME  A.BIN INFO F_STAT  B.BIN INFO F_STAT -> 0 -1 0 }T
T{ B.BIN 0 1 F_CHMOD  B.BIN 0 2 F_OPEN NIP  B.BIN 1 1 F_CHMOD -> 0 -1 0 }T

\ Every kind of line end starts one new line.
CREATE MIXED  CHAR a C, 13 C, 10 C,  CHAR b C, 10 C,  CHAR c C, 13 C,  CHAR d C,
T{ NAME-A MIXED 8 SAVE-BYTES  <OUT VIEW a.bin OUT> NIP -> 8 }T
T{ FAILS" VIEW missing" -> 43 }T

\ A file's line is its name, date, time and size, 57 characters with the line end before it.
T{ <OUT DIR *.txt OUT> NIP -> 58 }T
T{ <OUT DIR *.txt OUT> DROP 1+ 13 PRINTS" two words.txt" -> -1 }T
T{ <OUT DIR ../vft-test/b.* OUT> DROP 47 + 10 PRINTS"          2" -> -1 }T
T{ <OUT DIR *.none OUT> NIP -> 1 }T
T{ FAILS" DIR nowhere" -> 39 }T

Z" ." F_OPENDIR DROP CONSTANT FOLDER
Z" *.bin" CONSTANT BINS
: NEXT-NAME ( -- c )  PAD BINS FOLDER F_READDIR 2DROP  PAD 1+ C@ UPPER ;
NEXT-NAME CONSTANT FIRST-NAME
T{ FOLDER F_TELLDIR  NEXT-NAME  2SWAP FOLDER -ROT F_SEEKDIR  SWAP NEXT-NAME = -> 0 0 -1 }T
T{ FOLDER F_REWINDDIR  NEXT-NAME  FOLDER F_CLOSE -> 0 FIRST-NAME 0 }T

T{ FAILS" UNLINK missing" -> 43 }T
T{ UNLINK a.bin  A.BIN INFO F_STAT -> -1 }T
T{ CD ..  FAILS" REMOVEDIR vft-test" -> 44 }T
T{ UNLINK vft-test/b.bin  UNLINK "vft-test/two words.txt"  REMOVEDIR vft-test -> }T
T{ FAILS" CD vft-test" -> 39 }T
CD
T{ <OUT PWD OUT> PRINTS" C:/TOOLS/VFORTH/ " -> -1 }T
T{ HOME F_CHDIR -> 0 }T
