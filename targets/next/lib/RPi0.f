\ A terminal for the Raspberry Pi accelerator. It loads the UART's words and ASK with it.

NEEDS RPi0-INIT  NEEDS UART-LASTK  NEEDS ASK  NEEDS DISPLAY  NEEDS (TEXT-MODE)  NEEDS EVALUATE

VARIABLE UART-META ( -- a ) \ Unless it holds 0, TERM interprets each line from the Pi that starts with #.
0 UART-META !

\ Lines for Forth wait here until their burst has been shown, since they may write over it.
255 CONSTANT (META-SIZE) ( -- n )
CREATE (META-TEXT) ( -- a )
  (META-SIZE) ALLOT
\ Where the line that is coming in starts and ends in that text. Before its start are whole lines.
VARIABLE (META-START) ( -- a )
VARIABLE (META-END) ( -- a )

: (META-LINE) ( -- a u )
  (META-TEXT) (META-START) @ +  (META-END) @ (META-START) @ - ;
: (META?) ( -- f )
  (META-LINE) SWAP C@ [CHAR] # = AND ;
: (META-DROP) ( -- )
  (META-START) @ (META-END) ! ;
: (META-ADD) ( c -- )
  (META-END) @ (META-SIZE) = IF  DROP (META?) 35 ?ERROR EXIT  THEN
  (META-TEXT) (META-END) @ + C!  1 (META-END) +!
  (META?) 0= IF  (META-LINE) (PROMPTED?) IF (META-DROP) THEN  THEN ;
\ The # of a whole line becomes the blank that parts it from the line before.
: (META-BYTE) ( c -- )
  (TTY-STATE) @ 13 > IF DROP EXIT THEN
  DUP 10 = IF DROP
    (META?) IF  BL (META-LINE) DROP C!  (META-END) @ (META-START) !  THEN  (META-DROP) EXIT
  THEN
  DUP 8 = IF  DROP (META-END) @ 1- (META-START) @ MAX (META-END) !  EXIT  THEN
  DUP BL < IF DROP ELSE (META-ADD) THEN ;
\ The whole lines go to PAD, so that a failure among them leaves none to run again.
: (META-RUN) ( ... -- ... )
  (META-START) @ 0= IF EXIT THEN
  (META-TEXT) PAD (META-START) @ CMOVE  PAD (META-START) @
  (META-LINE) DUP (META-END) !  (META-TEXT) SWAP CMOVE  0 (META-START) !
  CR EVALUATE CR (TTY-HOME) ;

\ The screen is slower than the line, so a burst is taken into free memory first.
: (TERM-ROOM) ( -- a u )
  PAD 256 +  SP@ OVER - 256 -  DUP 256 < 2 ?ERROR  8192 MIN ;
: (TERM-RECEIVE) ( ... -- ... )
  (TERM-ROOM) OVER SWAP UART-RX-BURST BOUNDS ?DO
    I C@  UART-META @ IF DUP (META-BYTE) THEN  (TTY-EMIT)
    I 63 AND 0= IF ?TERMINAL IF LEAVE THEN THEN
  LOOP  (META-RUN) ;

\ KEY gives 0 for caps lock and $7F for AT. BREAK reads as a blank.
: (TERM-SEND) ( c -- )
  DUP 12 = IF DROP 8 THEN  DUP $7F = IF DROP 27 THEN
  DUP BL = IF ?TERMINAL 0= AND THEN
  ?DUP IF UART-TX-BYTE THEN ;
: (KEY-READY?) ( -- f )
  $5C3B C@ 32 AND ;

\ The cursor shows only past the text, because there is no way to put a character back.
: (TERM-CURSOR) ( c -- )
  (TTY-COLUMN) @ DUP (TTY-REACH) @ = SWAP (TTY-WIDTH) @ < AND
  IF EMITC 8 EMITC ELSE DROP THEN ;
\ The UART's buffer holds two frames' worth, so it can be left for one.
: (TERM-WAIT) ( -- )
  $8F (TERM-CURSOR)
  BEGIN  ?UART-BYTE-READY (KEY-READY?) OR ?TERMINAL OR 0= WHILE  1FRAME  REPEAT
  BL (TERM-CURSOR) ;

: TERM-INIT ( -- ) \ Select LAYER 1,2 with 85 columns.
  6 (TEXT-MODE) DROP ;

: TERM ( -- ) \ Pass keys to the Pi and show what it prints, until BREAK.
  VIDEO CR  6 (TEXT-MODE) >R  (TTY-START)  0 (META-START) !  0 (META-END) !
  BEGIN (TERM-WAIT) ?TERMINAL 0= WHILE
    (KEY-READY?) IF KEY (TERM-SEND) THEN
    ?UART-BYTE-READY IF (TERM-RECEIVE) THEN
  REPEAT  R> (OLD-MODE) ;

: RPi0 ( -- ) \ Connect to the Raspberry Pi, ask for its prompt, and run TERM.
  RPi0-INIT  UART-SEND-CR  TERM ;
