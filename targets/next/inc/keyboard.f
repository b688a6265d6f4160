\ The keyboard as a matrix of forty switches, for games. Key n is in half-row n/5, the outermost key first:
\
\    0 CAPS Z X C V     5 A S D F G    10 Q W E R T       15 1 2 3 4 5
\   20 0 9 8 7 6       25 P O I U Y    30 ENTER L K J H   35 SPACE SYMB M N B

CREATE KEYBOARD ( -- a ) \ The eight bytes that select the half-rows at port $FE.
  $FE C, $FD C, $FB C, $F7 C, $EF C, $DF C, $BF C, $7F C,
255 CONSTANT NO-KEY ( -- n ) \ What KEY-SCAN gives when no key is down.
CODE KEY#>RM ( n -- port mask ) \ What KEY-PRESSED? needs for a key.
  EXX  POP HL|  LD A'| L|  LDX HL| $7FFE NN,
  HERE  RLC H|  SUBN 5 N,  JRF NC'| BACK,  PUSH HL|
  ADDN 5 N,  LD B'| A|  LDX DE| 1 NN,  BSLADE,B  PUSH DE|  EXX  NEXT C;
: KEY#>PORT ( n -- port ) \ The port of a key's half-row.
  KEY#>RM DROP ;
: KEY#>MASK ( n -- mask ) \ A key's bit in its half-row.
  KEY#>RM NIP ;
CODE KEY-PRESSED? ( port mask -- f ) \ True while that key is down.
  EXX  POP HL|  POP BC|  IN(C) A'|  ANDA L|  SUBN 1 N,  SBCHL HL|  PUSH HL|  EXX  NEXT C;
: KEY-DOWN? ( n -- f ) \ True while key n is down.
  KEY#>RM KEY-PRESSED? ;
: (ANY-KEY?) ( -- f )
  $FE P@ $1F AND $1F - ;
: KEY-SCAN ( -- n ) \ The lowest key that is down, or NO-KEY.
  NO-KEY (ANY-KEY?) IF  40 0 DO  I KEY-DOWN? IF DROP I LEAVE THEN  LOOP  THEN ;
: WAIT-NOKEY ( -- ) \ Wait until no key is down.
  BEGIN (ANY-KEY?) 0= UNTIL ;
: WAIT-NEWKEY ( -- n ) \ Wait until a key is down, and give it.
  BEGIN KEY-SCAN DUP NO-KEY = WHILE DROP REPEAT ;
: GET-KEY ( -- n ) \ Wait for a fresh press, and give the key.
  WAIT-NOKEY WAIT-NEWKEY ;
: (LABELS,) ( "text" -- )
  BL WORD COUNT >R HERE R@ CMOVE R> ALLOT ;
CREATE KEY-NAMES ( -- a ) \ A character for each key; 0 stands for CAPS, and 1 for SYMB.
  0 C, (LABELS,) ZXCVASDFGQWERT1234509876POIUY  13 C, (LABELS,) LKJH  BL C, 1 C, (LABELS,) MNB
: .KEY ( n -- ) \ Print a key's name.
  KEY-NAMES + C@
  DUP 0= IF ." CAPS" THEN  DUP 1 = IF ." SYMB" THEN  DUP 13 = IF ." ENTER" THEN  DUP BL = IF ." SPACE" THEN
  DUP BL > IF EMIT ELSE DROP THEN ;
