\ The line editor, and searching the screens.
NEEDS TESTING  NEEDS FAILS"  NEEDS PRINTS"  NEEDS SCRATCH
NEEDS LINE-EDITOR  NEEDS GREP  NEEDS LOCATE

: FIRSTS ( -- a u )  <OUT 16 0 DO I LINE C@ EMIT LOOP OUT> ;
: LETTERS ( -- )  16 0 DO I LINE C/L I 97 + FILL UPDATE LOOP ;
: SHOWS? ( a1 u1 a2 u2 -- f )  SEARCH NIP NIP ;

SCRATCH SCR !  LINE-EDITOR EDITOR
T{ 0 P \ a line~ 5  0 LINE C/L -TRAILING PRINTS" \ a line" -> 5 -1 }T
T{ <OUT .PAD OUT> PRINTS" \ a line" -> -1 }T
T{ 0 P
   0 LINE C/L -TRAILING NIP -> 0 }T
T{ LETTERS 2 E  FIRSTS PRINTS" ab defghijklmnop" -> -1 }T
T{ LETTERS 2 S  FIRSTS PRINTS" ab cdefghijklmno" -> -1 }T
T{ LETTERS 15 S  FIRSTS PRINTS" abcdefghijklmno " -> -1 }T
T{ LETTERS 2 D  FIRSTS PRINTS" abdefghijklmnop " -> -1 }T
T{ 9 INS  FIRSTS PRINTS" abdefghijcklmnop" -> -1 }T
T{ LETTERS 15 D  0 RE  FIRSTS PRINTS" pbcdefghijklmno " -> -1 }T
T{ LETTERS 1 H  14 RE SAVE EMPTY-BUFFERS  14 LINE C/L + 1- C@ -> CHAR b }T
T{ FAILS" 16 LINE"  FAILS" -1 S"  FAILS" 16 D" -> 3 3 3 }T
T{ WIPE  FIRSTS -TRAILING NIP -> 0 }T
T{ 3 P marked~  <OUT L OUT> S" 3 marked" SHOWS? -> -1 }T
T{ <OUT N SCR @ B SCR @ OUT> 2DROP -> SCRATCH 1+ SCRATCH }T
FORTH

T{ SCRATCH DUP 1+ BCOPY  SCR @  3 LINE C@ -> SCRATCH 1+ CHAR m }T
T{ BL TEXT   abc  PAD COUNT PRINTS" abc"  PAD C/L + C@ -> -1 BL }T

S" 1 2 OOPS 3" 9 SCRATCH PUT-LINE
: AT-OOPS ( -- >in blk )  9 C/L * 9 + B/BUF /MOD SCRATCH B/SCR * + ;
T{ <OUT AT-OOPS WHERE OUT> S" |  9 1 2 OOPS 3|        ^" SHOWS?  SCR @ -> -1 SCRATCH }T
T{ <OUT 2 BLK @ WHERE OUT> S" Included file" SHOWS? -> -1 }T

WIPE-SCRATCH
S" zq7 : xzq7 ; ( zq7 )" 2 SCRATCH PUT-LINE
S" : ZQ77 ; CODEzq7" 3 SCRATCH PUT-LINE
S" 5 CONSTANT ZQ7" 12 SCRATCH 1+ PUT-LINE
: SOME ( -- first last )  SCRATCH DUP 1+ ;
T{ <OUT SOME BSEARCH zq7 OUT> S"     12    11" SHOWS? -> -1 }T
T{ <OUT SOME BSEARCH zq7 OUT> S"      2    15" SHOWS? -> -1 }T
T{ <OUT SOME SWAP BSEARCH zq7 OUT> PRINTS" ...Searching for zq7|Screen  Line  Char|" -> -1 }T
T{ <OUT GREP xzq7 OUT> S"      2     6" SHOWS? -> -1 }T
T{ <OUT LOCATE zq7 OUT> S" 12 5 CONSTANT ZQ7" SHOWS?  SCR @ -> -1 SCRATCH 1+ }T
T{ FAILS" LOCATE zq" -> 0 }T
WIPE-SCRATCH

.TESTS
