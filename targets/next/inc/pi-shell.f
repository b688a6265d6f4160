\ Commands for the Raspberry Pi's shell, and showing what it prints. RPi0-INIT comes first.

NEEDS UART-RX-BURST  NEEDS UART-WAIT-PROMPT
: (UART-DRAIN) ( timeout -- any? )
  (UART-BYTE?) DUP IF
    BEGIN  UART-RX-BYTE DROP  UART-2ND-TIMEOUT @ (UART-BYTE?) 0= ?TERMINAL OR UNTIL
  THEN ;
: (UART-SKIP-LINE) ( -- )
  BEGIN UART-1ST-TIMEOUT @ (UART-BYTE?) WHILE  UART-RX-BYTE 10 = ?TERMINAL OR UNTIL THEN ;
: (PROMPTED?) ( a u -- f ) \ True if the text ends with the Pi's prompt.
  DUP (PI-PROMPT) C@ U< IF 2DROP 0 EXIT THEN
  + (PI-PROMPT) COUNT ROT OVER - SWAP (COMPARE) 0= ;
: (PI-REPLY) ( a u -- u' )
  >R 0 BEGIN
    2DUP + R@ 2 PICK - UART-RX-BURST  TUCK + SWAP
    >R 2DUP (PROMPTED?) IF (PI-PROMPT) C@ -  R> DROP 0 ELSE R> THEN
  0= UNTIL  NIP R> DROP ;
\ Whatever comes back before the command is entered is its echo, and so is the end of that line.
: SEND ( a1 u1 a2 u2 -- u3 ) \ Run command a2 u2 on the Pi, and put up to u1 bytes of its reply at a1, without echo or prompt.
  UART-2ND-TIMEOUT @ (UART-DRAIN) DROP
  UART-SEND-TEXT  UART-1ST-TIMEOUT @ (UART-DRAIN)
  UART-SEND-CR  IF (UART-SKIP-LINE) THEN  (PI-REPLY) ;

: THIS ( "text" -- a u ) \ Take the rest of the line, in a screen too.
  (SOURCE) >IN @ +  [COMPILE] \  (SOURCE) >IN @ + OVER - 0 MAX
  BEGIN DUP WHILE  2DUP + 1- C@ BL > 0= WHILE  1-  REPEAT THEN ;

NEEDS SEND  NEEDS THIS  NEEDS (?ROOM)
: ASK ( "text" -- u ) \ Run the rest of the line on the Pi, and put up to 1024 bytes of its reply in PAD.
  1024 (?ROOM)  PAD 1024 THIS SEND ;

NEEDS CASE  NEEDS IDE_MODE@
\ The cursor's column, how far the line has been written, and the screen's width.
VARIABLE (TTY-COLUMN) ( -- a )
VARIABLE (TTY-REACH) ( -- a )
VARIABLE (TTY-WIDTH) ( -- a )
\ 13 after a carriage return, 27 after ESC, the bracket inside a longer sequence, or 0.
VARIABLE (TTY-STATE) ( -- a )
: (TTY-HOME) ( -- )
  0 (TTY-COLUMN) !  0 (TTY-REACH) ! ;
: (TTY-START) ( -- ) \ Make ready for (TTY-EMIT), at the start of a line.
  (TTY-HOME)  0 (TTY-STATE) !  IDE_MODE@ 2DROP DROP $FF AND 32 MAX (TTY-WIDTH) ! ;
: (TTY-GLYPH) ( c -- )
  (TTY-COLUMN) @ (TTY-WIDTH) @ = IF (TTY-HOME) THEN  EMIT
  1 (TTY-COLUMN) +!  (TTY-COLUMN) @ (TTY-REACH) @ MAX (TTY-REACH) ! ;
: (TTY-LEFT) ( n -- )
  (TTY-COLUMN) @ MIN  DUP NEGATE (TTY-COLUMN) +!  0 ?DO 8 EMITC LOOP ;
: (TTY-ERASE) ( -- )
  (TTY-REACH) @ (TTY-COLUMN) @ -  DUP SPACES  DUP (TTY-COLUMN) +!  (TTY-LEFT)
  (TTY-COLUMN) @ (TTY-REACH) ! ;
\ A character of UTF-8 shows as one question mark.
: (TTY-PLAIN) ( c -- )
  DUP BL - 95 U< IF (TTY-GLYPH) EXIT THEN
  DUP $BF > IF DROP [CHAR] ? (TTY-GLYPH) EXIT THEN
  CASE
    7 OF  7 EMIT  ENDOF
    8 OF  1 (TTY-LEFT)  ENDOF
    9 OF  BEGIN BL (TTY-GLYPH) (TTY-COLUMN) @ 7 AND 0= UNTIL  ENDOF
    10 OF  CR (TTY-HOME)  ENDOF
    13 OF  13 (TTY-STATE) !  ENDOF
    27 OF  27 (TTY-STATE) !  ENDOF
  ENDCASE ;
\ ESC [ runs to a letter, ESC ] to a control code, and ESC ( takes one more byte.
: (TTY-EMIT) ( c -- ) \ Show a byte from the Pi as a simple terminal would.
  (TTY-STATE) @  0 (TTY-STATE) !  CASE
    13 OF  DUP 10 - OVER 13 - * IF 255 (TTY-LEFT) THEN (TTY-PLAIN)  ENDOF
    27 OF  DUP [CHAR] [ = OVER [CHAR] ] = OR OVER [CHAR] ( = OR AND (TTY-STATE) !  ENDOF
    [CHAR] ( OF  DROP  ENDOF
    [CHAR] ] OF  DUP 27 = SWAP BL < 0= [CHAR] ] AND SWAP 27 AND OR (TTY-STATE) !  ENDOF
    [CHAR] [ OF
      DUP [CHAR] @ < IF [CHAR] [ (TTY-STATE) ! THEN
      [CHAR] K = IF (TTY-ERASE) THEN
    ENDOF
    SWAP (TTY-PLAIN)
  ENDCASE ;

NEEDS (TTY-START)
: DISPLAY ( u -- ) \ Show the u bytes that ASK left in PAD.
  (TTY-START)  PAD SWAP BOUNDS ?DO I C@ (TTY-EMIT) LOOP ;

NEEDS SEND
: RPi0-SEND ( a1 u1 a2 u2 -- u3 ) \ The same as SEND.
  SEND ;

NEEDS ASK  NEEDS DISPLAY
: SH ( "text" -- ) \ Run the rest of the line on the Pi, and show its reply.
  ASK DISPLAY ;
