\ Comparing and searching strings. Letter case counts only after CASEON.

: COMPARE ( a1 u1 a2 u2 -- n ) \ Give 0 if the strings are equal, -1 if the first sorts earlier, else 1.
  ROT 2DUP >R >R  2DUP U< IF SWAP THEN NIP
  DUP IF (COMPARE) ELSE NIP NIP THEN
  ?DUP IF R> R> 2DROP EXIT THEN
  R> R> 2DUP U< >R SWAP U< R> - ;

: /STRING ( a1 u1 n -- a2 u2 ) \ Take n characters off the front of a string.
  TUCK - >R + R> ;

\ (SCAN) skips to a character that may be c in either case.
NEEDS /STRING
CODE (SCAN) ( a1 u1 c -- a2 u2 )
  EXX  POP DE|  POP BC|  POP HL|
  LDN D'| $20 N,  SET 5| E|  LD A'| B|  ORA C|
  JRF Z'| HOLDPLACE
    HERE  LD A'| (HL)|  ORA D|  CPA E|  JRF Z'| HOLDPLACE
    CPI  JPF PE| SWAP AA,
  HERE DISP,  HERE DISP,
  PUSH HL|  PUSH BC|  EXX  NEXT C;
: SEARCH ( a1 u1 a2 u2 -- a3 u3 f ) \ Find string 2 in string 1, and leave the rest from there; else all of it and false.
  DUP 0= IF 2DROP -1 EXIT THEN  >R >R 2DUP
  BEGIN R@ C@ (SCAN)  DUP I' U< 0= WHILE
    OVER R@ I' (COMPARE) 0= IF
      2SWAP 2DROP R> R> 2DROP -1 EXIT THEN
    1 /STRING
  REPEAT  2DROP R> R> 2DROP 0 ;

NEEDS MOVE  NEEDS (?ROOM)
: >ZPAD ( a u -- ) \ Copy a string to PAD, and end it with a zero byte.
  DUP (?ROOM)  TUCK PAD SWAP MOVE  PAD + 0 SWAP C! ;
