\ Reading and printing text and numbers.
NEEDS TESTING  NEEDS FAILS  NEEDS <OUT  NEEDS BINARY  NEEDS OCTAL

T{ <OUT -5 . -1 U. 70000. D. OUT> PRINTS" -5 65535 70000 " -> 1 }T
T{ <OUT 5 3 .R -5. 4 D.R 123 1 .R BASE ? OUT> PRINTS"   5  -512310 " -> 1 }T
T{ <OUT 255 HEX . OCTAL #8 . BINARY #5 . DECIMAL OUT> PRINTS" FF 10 101 " -> 1 }T
T{ -1 1234. <# # # 46 HOLD #S SIGN #> PRINTS" -12.34" -> 1 }T
T{ <# 65 HOLD HLD @ -> PAD 1- }T

T{ <OUT 65 EMIT SPACE 66 EMITC 2 SPACES CR OUT> PRINTS" A B  |" -> 1 }T
T{ <OUT 0 OUT ! 65 EMIT 0 EMIT 66 EMITC OUT @ OUT> NIP -> 1 2 }T
T{ 6 (?EMIT) 8 (?EMIT) 9 (?EMIT) 13 (?EMIT) 22 (?EMIT) 144 (?EMIT) -> 6 8 6 13 22 144 }T
: GREET ( -- )  ." Hi" .( there) [ CHAR ~ ] .C !~ ;
T{ <OUT GREET ." a" .( b) CHAR ~ .C c~ OUT> PRINTS" Hithere!abc" -> 1 }T
T{ ' GREET >BODY @ -> ' (.") }T
: ECHO ( "word" -- )  BL WORD COUNT TYPE ;
T{ <OUT ECHO text OUT> PRINTS" text" -> 1 }T
T{ <OUT X OUT> DROP 10 PRINTS" vForth 1.5" -> 1 }T
T{ CLS ?TERMINAL -> 0 }T
T{ 3 SELECT DEVICE @  VIDEO DEVICE @ -> 3 2 }T

T{ <OUT 1 MESSAGE OUT> -TRAILING PRINTS" Stack is empty." -> 1 }T
T{ <OUT 0 WARNING ! 19 MESSAGE 1 WARNING ! OUT> 3 - SWAP 3 + SWAP -TRAILING PRINTS" #19" -> 1 }T

T{ 1 ( 2 ) 3 -> 1 3 }T  \ 4
T{ CHAR , WORD ,,ab c, DUP HERE = SWAP COUNT + @ -> 1 $2020 }T
: SKIP-TWO ( -- )  2 IN +! ;
T{ SKIP-TWO 7 8 -> 8 }T
HERE 2 C, 2 C, 65 C, 66 C, 67 C, 2 C, 68 C, 0 C, CONSTANT SAMPLE
T{ SAMPLE 2 ENCLOSE -> SAMPLE 2 5 6 }T  T{ SAMPLE 7 + 2 ENCLOSE -> SAMPLE 7 + 0 1 0 }T

T{ CHAR B 16 DIGIT CHAR B 10 DIGIT -> 11 1 0 }T
: DIGITS ( d "word" -- d' c )  BL WORD (NUMBER) C@ ;
T{ 5. DIGITS 12x -> 512. CHAR x }T
: SIGNED ( "word" -- f skipped )  BL WORD (SGN) SWAP HERE - ;
T{ SIGNED -4 SIGNED +4 SIGNED 4 -> 1 1 0 1 0 0 }T
: READ ( "number" -- d places )  BL WORD NUMBER DPL @ ;
T{ READ -1.25 READ 7 -> -125. 2 7. -1 }T
T{ FAILS READ 1x -> 0 }T

\ A zero byte ends the text.
: RUN-TEXT ( a -- ... )  TIB @ >R BLK @ >R IN @ >R  TIB ! 0 BLK ! 0 IN !  INTERPRET  R> IN ! R> BLK ! R> TIB ! ;
HERE CHAR 4 C, BL C, CHAR 5 C, 0 C, CHAR 6 C, CONSTANT SHORT
T{ SHORT RUN-TEXT -> 4 5 }T

\ <OUT and OUT> need not take turns.
T{ ' EMITC >BODY @  <OUT <OUT OUT> 2DROP OUT> 2DROP  ' EMITC >BODY @ = -> 1 }T
