\ Source text from a stream that BASIC has opened: -4 LOAD interprets stream 4.

VARIABLE STRM ( -- a ) \ Holds the stream that ACCEPT- reads.

\ The ROM sets carry with a byte, zero if there is none yet, and neither at the end.
: INKEY ( -- c ) \ The next byte of the selected stream; 0 if none is ready, and -1 at its end.
  (INPUT) IF  DROP -1 EXIT  THEN
  DUP 1 AND IF 8 RSHIFT ELSE $40 AND 0= THEN ;

| : STREAM-BYTE ( -- c )
  STRM @ SELECT  BEGIN INKEY DUP 0= WHILE  ?TERMINAL OR ?DUP UNTIL THEN  DEVICE @ SELECT ;

: ACCEPT- ( a u -- u' ) \ Read a line of up to u characters from stream STRM; -1 at its end. A zero byte follows it.
  >R 0
  BEGIN  STREAM-BYTE  DUP 13 > OVER 9 = OR WHILE
    OVER R@ = 35 ?ERROR  >R 2DUP + R> SWAP C!  1+
  REPEAT
  R> DROP  >R TUCK + 0 SWAP C!  DUP 0= R> 0< AND OR ;

\ The end of the files' line buffer stands in for TIB, whose own line is not finished yet.
: LOAD- ( n -- ) \ Interpret the lines of stream -n, up to its end.
  NEGATE STRM !  TIB @ >R BLK @ >R >IN @ >R  [ LINE-BUFFER 432 + ] LITERAL TIB !
  BEGIN  TIB @ 80 ACCEPT- 1+ WHILE  0 BLK ! 0 >IN ! INTERPRET  REPEAT
  R> >IN ! R> BLK ! R> TIB ! ;

: LOAD+ ( screen -- ) \ Interpret a screen, as LOAD does when its number is positive.
  LOAD ;
