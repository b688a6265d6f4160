\ What programs and libraries written for official vForth rely on.
NEEDS TESTING  NEEDS PRINTS"  NEEDS VALUE  NEEDS EXEC:

\ A CODE word finds the thread in BC, the return stack in DE and NEXT in IX.
CODE REGISTERS  $C5 C, $D5 C, $DD C, $E5 C, $FD C, $E5 C, $DD C, $E9 C,  SMUDGE
: PROBE ( -- bc de ix iy rp )  REGISTERS RP@ ;
T{ PROBE >R ROT R> - -> ' PROBE >BODY CELL+ (NEXT) $5C3A 0 }T

\ Programs skip a three-byte call to reach a body.
: COLON ;  5 CONSTANT FIVE  VARIABLE VAR  CREATE MADE
: CALL? ( xt -- b n )  DUP C@ SWAP DUP >BODY SWAP - ;
T{ ' COLON CALL?  ' FIVE CALL? -> $CD 3 $CD 3 }T
T{ ' VAR CALL?  ' MADE CALL? -> $CD 3 $CD 3 }T

\ Programs store into a constant, so its value is never copied into a caller.
7 VALUE SEVEN
: USES ( -- n )  NOOP SEVEN FIVE + ;
T{ 6 ' FIVE >BODY !  8 ' SEVEN >BODY !  USES -> 14 }T

\ Programs patch the first cell of a colon word.
: HOOK NOOP ;  : HOOK-USER HOOK ;  : FIRST-OF-TWO OVER + ;
T{ ' 1+ ' HOOK >BODY !  1 HOOK-USER -> 2 }T
T{ ' DUP ' FIRST-OF-TWO >BODY !  1 4 FIRST-OF-TWO -> 1 8 }T

\ Words read and skip the cells after them, which must lie as they were written.
: SKIP-NEXT  R> CELL+ >R ;
: SKIPS ( n1 n2 -- n3 )  SKIP-NEXT OVER + ;
T{ 1 2 SKIPS -> 3 }T
: QUOTE  R> DUP CELL+ >R @ ;
: QUOTES ( -- xt xt )  QUOTE DUP @ QUOTE SWAP ;
T{ QUOTES -> ' DUP @ ' SWAP }T
: TWO-WORDS  COMPILE OVER COMPILE + ; IMMEDIATE
: BUILT  TWO-WORDS ;
T{ 1 2 BUILT -> 1 3 }T
: DISPATCH  EXEC: SWAP - OVER + ;
T{ 5 3 0 DISPATCH  5 3 1 DISPATCH  5 3 3 DISPATCH -> 3 5 2 8 }T
: ESCAPE  1 R> DROP ;  : CUT-SHORT  ESCAPE 2 ;
T{ CUT-SHORT -> 1 }T

\ Users write their own control structures; an offset counts from its own cell.
: MY-IF  COMPILE 0BRANCH HERE 0 , ; IMMEDIATE
: MY-THEN  HERE OVER - SWAP ! ; IMMEDIATE
: CHOICE ( n -- n' )  DUP 5 < MY-IF 100 + MY-THEN 1 + ;
T{ 1 CHOICE  9 CHOICE -> 102 10 }T
: OFFSET-4  [ ' BRANCH , 4 , ] 1 2 ;
T{ OFFSET-4 -> 2 }T

\ J, UNLOOP and users' own words find the index on top of the limit.
: FRAME ( -- index limit )  9 8 DO RP@ DUP @ SWAP CELL+ @ LOOP ;
T{ FRAME -> 8 9 }T
: HURRY ( -- i.. )  9 0 DO I  R> 2+ >R LOOP ;
T{ HURRY -> 0 3 6 }T

\ Message n is line n from screen 4, and screen 11 is run at the first start.
T{ <OUT 19 MESSAGE OUT> DROP 6 PRINTS" Syntax" -> -1 }T
T{ 3 5 (LINE) DROP 6 PRINTS" Syntax" -> -1 }T
T{ 0 11 (LINE) -TRAILING NIP 0= -> 0 }T

\ The floating-point library swaps its own NUMBER in here.
' INTERPRET >BODY 32 + CONSTANT NUMBER-CELL
: ALWAYS-42 ( a -- d )  DROP 42. -1 DPL ! ;
: HOOKED ( xt -- )  NUMBER-CELL ! ;
T{ NUMBER-CELL @ -> ' NUMBER }T
T{ ' ALWAYS-42 HOOKED ANYTHING ' NUMBER HOOKED -> 42 }T

\ Start-up code puts AUTOEXEC back here; once it has run, the cell does nothing.
T{ ' ABORT >BODY 13 CELLS + @  DUP ' NOOP = SWAP ' AUTOEXEC = OR -> -1 }T

\ ZAP puts the application and BYE here.
T{ ' COLD >BODY 2@ -> ' NOOP ' NOOP }T

\ Text drivers replace these three cells.
T{ ' EMITC >BODY @ -> ' (EMITC) }T
T{ ' EMIT >BODY @ -> ' (?EMIT) }T
T{ ' CLS >BODY @ -> ' (CLS) }T
: SHOUT ( -- )  [ ' UPPER ] LITERAL [ ' EMIT >BODY ] LITERAL !  ." hi" ;
T{ <OUT SHOUT  ' (?EMIT) ' EMIT >BODY !  OUT> PRINTS" HI" -> -1 }T

\ SEE learns from these what a colon word and DOES> look like.
T{ ' ' C@  ' ' 1+ @ -> $CD ' COLON 1+ @ }T
T{ ' DOES> >BODY 2@ -> ' _DOES>_ ' COMPILE }T

\ Official's assembler stores its vocabulary's xt here, to be run once compiling has stopped.
' ;CODE >BODY 4 CELLS + CONSTANT ;CODE-CELL
VARIABLE SEEN-STATE  : NOTE-STATE ( -- )  STATE @ 1+ SEEN-STATE ! ;
;CODE-CELL @  ' NOTE-STATE ;CODE-CELL !
: DEFINER  CREATE ;CODE $DD C, $E9 C, SMUDGE
;CODE-CELL !
T{ SEEN-STATE @ -> 1 }T

\ Saving a system copies the newest name from here to the origin table.
T{ ' FORTH >BODY CELL+ -> CURRENT @ }T

\ The origin table.
: ORIGIN@ ( n -- x )  +ORIGIN @ ;
T{ $12 ORIGIN@  $14 ORIGIN@  $16 ORIGIN@ -> S0 @ R0 @ TIB @ }T
T{ $18 ORIGIN@  $1A ORIGIN@ -> WIDTH @ WARNING @ }T
T{ $1C ORIGIN@  $1E ORIGIN@ -> FENCE @ FENCE @ }T
T{ $20 ORIGIN@ ' FORTH >BODY - 8 U< -> -1 }T
T{ $22 ORIGIN@  $24 ORIGIN@ -> FIRST @ LIMIT @ }T
T{ $0E ORIGIN@ -> 12 }T
T{ $28 +ORIGIN C@  $29 +ORIGIN C@  $2A +ORIGIN C@ -> $8F $8C $5F }T
T{ $2E ORIGIN@ -> R0 @ }T

\ The user variables, by their offsets.
: USER# ( a -- n )  R0 @ - ;
T{ S0 USER#  R0 USER#  TIB USER#  WIDTH USER#  WARNING USER# -> 6 8 10 12 14 }T
T{ FENCE USER#  DP USER#  VOC-LINK USER#  FIRST USER# -> 16 18 20 22 }T
T{ LIMIT USER#  HP USER#  NMODE USER#  BLK USER#  >IN USER# -> 24 26 28 30 32 }T
T{ OUT USER#  SCR USER#  OFFSET USER#  CONTEXT USER# -> 34 36 38 40 }T
T{ CURRENT USER#  STATE USER#  BASE USER#  DPL USER# -> 42 44 46 48 }T
T{ FLD USER#  CSP USER#  R# USER#  HLD USER#  USED USER# -> 50 52 54 56 58 }T
T{ PREV USER#  LP USER#  PLACE USER#  SOURCE-ID USER# -> 60 62 64 66 }T
T{ SPAN USER#  HANDLER USER#  EXP USER# -> 68 70 72 }T

.TESTS
