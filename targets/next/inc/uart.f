\ The Next's UART, and the Raspberry Pi on its far side. Every wait without a time limit ends at BREAK.

$143B CONSTANT UART-RX-PORT ( -- port ) \ Reads a received byte, and takes the baud rate's divisor.
$133B CONSTANT UART-TX-PORT ( -- port ) \ Takes a byte to send, and reads the status.
$153B CONSTANT UART-CT-PORT ( -- port ) \ Chooses the UART: bit 6 is set for the Pi's.
: ?UART-BYTE-READY ( -- f ) \ True if a byte has been received.
  UART-TX-PORT P@ 1 AND NEGATE ;
: ?UART-BUSY-TX ( -- f ) \ True while the UART cannot take another byte to send.
  UART-TX-PORT P@ 2 AND 0> ;
: UART-RX-BYTE ( -- b | 0 ) \ Take a received byte, or give 0 if there is none.
  ?UART-BYTE-READY DUP IF UART-RX-PORT P@ AND THEN ;
: UART-TX-BYTE ( b -- ) \ Send a byte as soon as the UART can take it.
  BEGIN ?UART-BUSY-TX WHILE  ?TERMINAL IF DROP EXIT THEN  REPEAT  UART-TX-PORT P! ;
: UART-SEND-TEXT ( a u -- ) \ Send a string.
  BOUNDS ?DO I C@ UART-TX-BYTE LOOP ;
: UART-SEND-ETX ( -- ) \ Send Ctrl-C.
  3 UART-TX-BYTE ;
: UART-SEND-EOT ( -- ) \ Send Ctrl-D.
  4 UART-TX-BYTE ;
: UART-SEND-LF ( -- ) \ Send a line feed.
  10 UART-TX-BYTE ;
: UART-SEND-CR ( -- ) \ Send a carriage return.
  13 UART-TX-BYTE ;

$5C08 CONSTANT UART-LASTK ( -- a ) \ The system variable that holds the last key.
$5C78 CONSTANT UART-FRAMES ( -- a ) \ The system variable that counts frames.
$5C6A CONSTANT UART-FLAGS2 ( -- a ) \ The system variable whose bit 3 is caps lock.

NEEDS UART-RX-PORT
\ The system clock in kHz, for each video timing of register $11.
CREATE (UART-CLOCKS) ( -- a )
  28000 , 28571 , 29464 , 30000 , 31000 , 32000 , 33000 , 27000 ,
: (D2/) ( ud -- ud' )
  0 2 UM/MOD >R 2 UM/MOD NIP R> ;
: UART-SET-PRESCALAR ( u -- ) \ Make each bit last u cycles of the system clock.
  DUP 14 RSHIFT $10 OR  UART-CT-PORT P@ $40 AND OR  UART-CT-PORT P!
  DUP $7F AND UART-RX-PORT P!  7 RSHIFT $80 OR UART-RX-PORT P! ;
: UART-SET-BAUDRATE ( d -- ) \ Set the bits a second, from 600 up; a lower rate is error 33.
  2DUP 0= SWAP 600 U< AND 33 ?ERROR
  $11 REG@ 7 AND CELLS (UART-CLOCKS) + @ 1000 UM*  2SWAP
  BEGIN DUP WHILE  (D2/) 2SWAP (D2/) 2SWAP  REPEAT
  DROP UM/MOD NIP UART-SET-PRESCALAR ;
: RPi0-SELECT ( -- ) \ Choose the Pi's UART, at 115,200 baud.
  $40 UART-CT-PORT P!  115,200 UART-SET-BAUDRATE ;
: RPi0-INIT ( -- ) \ Go to 28 MHz, choose the Pi's UART, and connect it to the Pi's pins.
  3 7 REG!  RPi0-SELECT  $30 $A0 REG! ;

NEEDS UART-RX-PORT
VARIABLE UART-1ST-TIMEOUT ( -- a ) \ How long to wait for a reply to begin: 250 to the millisecond at 28 MHz.
VARIABLE UART-2ND-TIMEOUT ( -- a ) \ How long to wait for each further byte, in the same units.
50000 UART-1ST-TIMEOUT !  5000 UART-2ND-TIMEOUT !
\ A turn of the waiting loop is 114 T-states, and a byte at 115,200 baud lasts 2,430.
CODE (UART-BYTE?) ( u -- f )
  EXX  POP DE|  LDX BC| UART-TX-PORT NN,
  HERE  IN(C) A'|  RRA  JRF CY'| HOLDPLACE
    EX(SP)HL  EX(SP)HL  PUSH HL|  POP HL|  NOP  NOP
    LD A'| D|  ORA E|  DECX DE|  JPF NZ| SWAP AA,
  HERE DISP,  SBCHL HL|  PUSH HL|  EXX  NEXT C;
: UART-RX-BURST ( a u1 -- u2 ) \ Receive up to u1 bytes at a, until a time-out passes without one.
  OVER >R  OVER + >R  UART-1ST-TIMEOUT @
  BEGIN  OVER R@ - IF (UART-BYTE?) ELSE DROP 0 THEN  WHILE
    UART-RX-PORT P@ OVER C!  1+  UART-2ND-TIMEOUT @
  REPEAT  R> DROP  R> - ;
\ The loop round the wait costs as much as nine of its turns.
: UART-RX-TIMEOUT ( ms -- b | 0 ) \ Wait that long for a byte, at any speed of the processor; 0 if none comes.
  31 7 REG@ 3 AND LSHIFT 9 -  SWAP
  BEGIN DUP WHILE  OVER (UART-BYTE?) 0= WHILE  1-  REPEAT THEN  2DROP UART-RX-BYTE ;

NEEDS UART-RX-PORT
CREATE (PI-PROMPT) ( -- a )
  ," SUP> "
\ Gives -1 at BREAK.
: (UART-NEXT) ( -- b | -1 )
  BEGIN ?TERMINAL IF -1 EXIT THEN  ?UART-BYTE-READY UNTIL  UART-RX-PORT P@ ;
: UART-WAIT-B ( b -- ) \ Discard what is received, up to and including that byte.
  BEGIN (UART-NEXT) 2DUP = SWAP 0< OR UNTIL DROP ;
\ Whether k characters of the string at a end the text "its first n, then b".
: (UART-ENDS?) ( a n b k -- f )
  DUP 0= IF 2DROP 2DROP -1 EXIT THEN
  1- >R  2 PICK R@ + C@ = -ROT  OVER + R@ -
  R> 0 ?DO  OVER I + C@ OVER I + C@ - IF ROT DROP 0 -ROT THEN  LOOP 2DROP ;
: (UART-MATCHED) ( a n b -- n' )
  OVER 1+ BEGIN  2OVER 2OVER (UART-ENDS?) 0= WHILE  1-  REPEAT  NIP NIP NIP ;
: UART-WAIT-FOR ( a u -- ) \ Discard what is received, up to and including that string.
  >R 0 BEGIN  DUP R@ < WHILE
    (UART-NEXT) DUP 0< IF 2DROP R@ ELSE >R OVER SWAP R> (UART-MATCHED) THEN
  REPEAT  R> DROP 2DROP ;
CREATE (CR-LF) ( -- a )
  13 C, 10 C,
: UART-WAIT-CR-LF ( -- ) \ Discard what is received, up to the end of a line.
  (CR-LF) 2 UART-WAIT-FOR ;
: UART-WAIT-PROMPT ( -- ) \ Discard what is received, up to the Pi's prompt, SUP>.
  (PI-PROMPT) COUNT UART-WAIT-FOR ;

NEEDS UART-RX-PORT  NEEDS UART-LASTK  NEEDS UART-1ST-TIMEOUT
: UART-SYS ( -- ) \ Nothing: needing it loads the UART's ports, time-outs and system variables.
  ;
$163B CONSTANT UART-FW-PORT ( -- port ) \ Sets the frame: its bits, parity and flow control.
$E000 CONSTANT UART-BUFF ( -- a ) \ The window, where a program may map a page for what it receives.
