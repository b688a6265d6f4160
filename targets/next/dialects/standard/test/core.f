\ Where the standard's Core differs from vForth's.

TESTING numbers
T{ 'z' 'a ''' -> 122 97 39 }T
T{ $-10 #-10 %101 &12 -> -16 -10 5 12 }T
T{ 0x1F 12. -1.5 -> 31 12 0 -15 -1 }T
T{ : QUOTED '*' 1+ ; QUOTED -> 43 }T
: TRY ( a u -- n )  ['] EVALUATE CATCH DUP IF NIP NIP THEN ;
T{ S" 1-2" TRY  S" 1,000" TRY  S" --" TRY  S" $" TRY  S" 'ab'" TRY -> -13 -13 -13 -13 -13 }T
T{ S" -12" S>NUMBER?  S" 1 2" S>NUMBER? NIP NIP  S" " S>NUMBER? NIP NIP -> -12. TRUE FALSE FALSE }T
T{ S" $10" S>NUMBER  S" x" S>NUMBER -> 16. 0. }T

TESTING comments and the input
T{ 1 ( a comment that
  goes on, with ORDER in it
  and ends ) 2 -> 1 2 }T
T{ S" 3 ( open" EVALUATE 4 -> 3 4 }T
T{ SOURCE-ID 0> BLK @  S" SOURCE-ID" EVALUATE -> TRUE 0 -1 }T
: LENGTH ( "name" -- u )  BL WORD C@ ;
T{ LENGTH abc  S" LENGTH" EVALUATE -> 3 0 }T

TESTING tables, with library words in them
CREATE FLAGS  0 INVERT , 2 CHAR+ , 3 ALIGNED , 4 5 GCD ,
T{ FLAGS @  FLAGS CELL+ @  FLAGS 3 CELLS + @ -> -1 3 1 }T
CREATE A 1 C,  CREATE BB 1 C,  CREATE C  VARIABLE DD 1 C, VARIABLE EEE
T{ A ALIGNED BB ALIGNED C ALIGNED DD ALIGNED EEE ALIGNED -> A BB C DD EEE }T
CREATE SQUARES 0 , 1 , 4 , 9 ,  DOES> SWAP CELLS + @ ;
T{ 3 SQUARES -> 9 }T
0 [IF] Prose that names the assembler loads nothing. [THEN]
T{ UNUSED 8000 > -> TRUE }T

TESTING compiling
: PLUS-FIVE ( -- )  5 POSTPONE LITERAL POSTPONE + ;
T{ : ADDED [ PLUS-FIVE ] ; 1 ADDED -> 6 }T
: NAMED? ( "name" -- n )  BL WORD FIND NIP ;
T{ NAMED? DUP  NAMED? IF  NAMED? 2ROT  NAMED? CIRCLE -> -1 1 -1 0 }T
T{ [DEFINED] HOLDS  [UNDEFINED] PLOT -> TRUE TRUE }T
T{ S" #LOCALS" ENVIRONMENT?  S" MAX-CHAR" ENVIRONMENT?  S" NONE" ENVIRONMENT? -> 30 TRUE 255 TRUE FALSE }T

TESTING recursion
: SUM ( n -- n' )  DUP IF DUP 1- RECURSE + THEN ;
: HELD ( n -- n' )  DUP IF DUP >R 1- RECURSE R> + THEN ;
T{ 250 SUM  250 HELD -> 31375 31375 }T

TESTING a program's own words come first
: COMPARE 7 ;  : MOVE 8 ;
T{ COMPARE MOVE -> 7 8 }T
T{ S" NEEDS >ZPAD" EVALUATE  S" ab" >ZPAD PAD C@  MOVE -> 'a' 8 }T
MARKER BACK  : SEARCH 9 ;
T{ SEARCH BACK  S" ab" S" B" SEARCH NIP NIP -> 9 FALSE }T

TESTING library words that come in the middle of a definition
: FIRST-ODD ( -- n )  10 2 DO  I 1 AND IF I LEAVE THEN  I FLIP DROP  I 20 > IF 0 LEAVE THEN  LOOP ;
T{ FIRST-ODD -> 3 }T
: HALVES ( x n -- x' )  DUP IF  SWAP SPLIT + SWAP 1- RECURSE  ELSE DROP THEN ; IMMEDIATE
T{ $0102 2 HALVES  NAMED? HALVES -> 3 1 }T
T{ HEX :NONAME 10 [ 2 3 4 BETWEEN ] LITERAL ['] OCTAL DROP 10 ; DECIMAL EXECUTE -> 16 0 16 }T
T{ S" N" TRY  S" CREATE LATE 1 , _RED ," TRY -> -13 -271 }T
