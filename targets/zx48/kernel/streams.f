\ Source text from a stream that BASIC has opened: -4 LOAD interprets stream 4.

VARIABLE STRM ( -- a ) \ Holds the stream that ACCEPT- reads.

: ACCEPT- ( a u -- u' ) \ Read a line of up to u characters from stream STRM; -1 at its end. A zero byte follows it.
  STRM @ SELECT  TUCK (STREAM-LINE)  VIDEO  TUCK < 35 ?ERROR ;

\ The lines pass through the terminal's buffer, so the rest of a typed line is lost.
: LOAD- ( n -- ) \ Interpret the lines of stream -n, up to its end.
  NEGATE STRM !  TIB @ >R INPUT@ >R >R  S0 @ TIB !
  BEGIN  TIB @ 80 ACCEPT- 1+ WHILE  0 0 INPUT! INTERPRET  REPEAT
  TIB @ 80 ERASE  R> R> INPUT! R> TIB ! ;

: LOAD+ ( screen -- ) \ Interpret a screen, as LOAD does when its number is positive.
  LOAD ;
