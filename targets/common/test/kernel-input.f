\ Reading words, numbers and keys.
NEEDS TESTING  NEEDS FAILS"

CREATE TEXT1 ," ..abc.d"  CREATE TEXT2 ," ..abc"  CREATE TEXT3 ," .."
: OFFSETS ( a -- n1 n2 n3 )  1+ [CHAR] . ENCLOSE >R ROT DROP R> ;
T{ TEXT1 OFFSETS -> 2 5 6 }T
T{ TEXT2 OFFSETS -> 2 5 5 }T
T{ TEXT3 OFFSETS -> 2 3 2 }T

: WORD? ( c "text" -- f count first after )
  WORD DUP HERE = SWAP COUNT SWAP DUP C@ SWAP 2 PICK + C@ ;
T{ BL WORD?    abc -> -1 3 CHAR a BL }T
T{ CHAR , WORD? ,,x y, -> -1 3 CHAR x BL }T
\ At the end of a line the word is one zero byte.
T{ BL WORD?
   DROP -> -1 1 0 }T
: SKIP-4 ( -- )  4 >IN +! ;
T{ 1 SKIP-4 222 3 -> 1 3 }T
T{ BLK @ 0= -> 0 }T

T{ CHAR 0 10 DIGIT 0= 0=  CHAR 9 10 DIGIT 0= 0= -> 0 -1 9 -1 }T
T{ CHAR f 16 DIGIT 0= 0=  CHAR Z 36 DIGIT 0= 0= -> 15 -1 35 -1 }T
T{ CHAR A 10 DIGIT  CHAR 2 2 DIGIT  CHAR / 10 DIGIT -> 0 0 0 }T
T{ CHAR : 36 DIGIT  CHAR @ 36 DIGIT  CHAR [ 36 DIGIT -> 0 0 0 }T

T{ 65535 -32768 007 -> -1 $8000 7 }T
T{ $fF %1010 #99 -> 255 10 99 }T
T{ HEX 10 #10 %10 BASE @ DECIMAL -> 16 10 2 16 }T
T{ 36 BASE ! ZZ DECIMAL -> 1295 }T
\ The sign may come before or after a prefix.
T{ $-10 -$10 -%11 #-5 -> -16 -16 -3 -5 }T

T{ 120,000 DPL @ -> $D4C0 1 3 }T
T{ 23:59:59 1/23/45 1-2 -> 235959. 12345. 12. }T
T{ 3.14159 DPL @ -> 314159. 5 }T
T{ -1. DPL @ -> -1 -1 0 }T
T{ 4294967295. -> -1 -1 }T
: DPL@ DPL @ ;
T{ 55 DPL@ -> 55 -1 }T

T{ FAILS" 12X" -> 0 }T
T{ FAILS" %12" -> 0 }T
T{ FAILS" $1G"  BASE @ -> 0 10 }T

CREATE N1 ," -123 "  CREATE N2 ," $12x"  CREATE N3 ," 70000 "
-1 N1 +!  -1 N3 +!
T{ N1 NUMBER  N3 NUMBER -> -123. 70000. }T
T{ N1 (SGN) 0= 0=  N3 (SGN) -> N1 1+ -1 N3 0 }T
T{ N2 (PREFIX) BASE @ DECIMAL  N3 (PREFIX) -> N2 1+ 16 N3 }T
T{ 5. N2 1+ (NUMBER) -> 512. N2 4 + }T

\ A key is pressed by putting it in LAST_K and setting bit 5 of FLAGS.
: PRESS ( c -- )  $5C08 C!  $5C3B C@ $20 OR $5C3B C! ;
T{ 65 PRESS KEY  $5C3B C@ $20 AND -> 65 0 }T
T{ $E2 PRESS KEY  $C6 PRESS KEY  $CD PRESS KEY -> 126 91 92 }T
T{ $5C6A C@  6 PRESS KEY DROP  $5C6A C@ XOR  6 PRESS KEY DROP -> 8 }T
T{ ?TERMINAL -> 0 }T
T{ 1FRAME $5C78 @  1FRAME $5C78 @ = -> 0 }T

.TESTS
