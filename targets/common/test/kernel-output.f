\ Printing characters, strings and numbers. PRINTS" shows a new line as a bar.
NEEDS TESTING  NEEDS PRINTS"  NEEDS FAILS"

T{ <OUT 65 EMIT 66 EMITC SPACE CR OUT> PRINTS" AB |" -> -1 }T
T{ <OUT 3 SPACES 0 SPACES -1 SPACES OUT> PRINTS"    " -> -1 }T
T{ <OUT 0 EMIT 10 EMIT $C1 EMIT OUT> PRINTS" |A" -> -1 }T
T{ 65 (?EMIT)  9 (?EMIT)  10 (?EMIT)  1 (?EMIT) -> 65 6 13 0 }T
T{ $8F (?EMIT)  8 (?EMIT)  13 (?EMIT) -> $8F 8 13 }T
T{ <OUT 0 OUT ! 65 EMIT SPACE OUT @ OUT> 2DROP -> 2 }T
T{ 1 BL (EMITC) -> 1 }T

CREATE HELLO ," Hello"
: GREET ." Hi, " .( you) [ CHAR / ] .C !/ ;
T{ <OUT HELLO COUNT TYPE HELLO 0 TYPE OUT> PRINTS" Hello" -> -1 }T
T{ <OUT GREET OUT> PRINTS" Hi, you!" -> -1 }T
T{ <OUT ."  a b" .( c) CHAR / .C d/ OUT> PRINTS"  a bcd" -> -1 }T

T{ <OUT 0 . 9 . 10 . -1 . OUT> PRINTS" 0 9 10 -1 " -> -1 }T
T{ <OUT MAX-INT . MIN-INT . -1 U. OUT> PRINTS" 32767 -32768 65535 " -> -1 }T
T{ <OUT -1 MAX-INT D. 0 MIN-INT D. OUT> PRINTS" 2147483647 -2147483648 " -> -1 }T
T{ <OUT 42 4 .R -42 4 .R 12345 2 .R OUT> PRINTS"   42 -4212345" -> -1 }T
T{ <OUT -100000. 8 D.R OUT> PRINTS"  -100000" -> -1 }T
T{ <OUT BASE ? OUT> PRINTS" 10 " -> -1 }T
T{ <OUT 255 -16 HEX . . DECIMAL OUT> PRINTS" -10 FF " -> -1 }T
T{ <OUT 1295 36 BASE ! . DECIMAL OUT> PRINTS" ZZ " -> -1 }T

: MONEY ( n -- a u )  DUP ABS 0 <# # # [CHAR] . HOLD #S ROT SIGN #> ;
T{ -1234 MONEY PRINTS" -12.34" -> -1 }T
T{ 5 MONEY PRINTS" 0.05" -> -1 }T
: BITS ( ud -- u )  2 BASE ! <# #S #> NIP DECIMAL ;
T{ -1. BITS  0. BITS -> 32 1 }T
: ONE-DIGIT ( ud -- ud' )  <# # ;
T{ 1234567. ONE-DIGIT HLD @ C@ -> 123456. CHAR 7 }T
: NOTHING ( -- a u )  0. <# 0 SIGN #> ;
T{ NOTHING -> PAD 0 }T

\ A pictured number stops short of the dictionary.
: STARS ( n -- u )  <# 0 DO 42 HOLD LOOP 0. #> NIP ;
: UNARY ( -- )  1 BASE ! 5 U. ;
T{ 68 STARS  FAILS" 69 STARS" -> 68 37 }T
T{ FAILS" UNARY" DECIMAL -> 37 }T

T{ <OUT 1 MESSAGE OUT> -TRAILING PRINTS" Stack is empty." -> -1 }T
T{ <OUT 0 WARNING ! 1 MESSAGE 1 WARNING ! OUT> PRINTS" msg#1 " -> -1 }T
T{ <OUT SPLASH OUT> NIP 20 > -> -1 }T
T{ 2 SELECT VIDEO DEVICE @ -> 2 }T

.TESTS
