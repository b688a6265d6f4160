\ The Atari's eight I/O control blocks, on the Next's console, printer stream and files.
\ A line ends with the Atari's EOL, 155.

CREATE E: ( -- a ) \ The name of the screen editor: the console.
  CHAR E C, CHAR : C,
CREATE K: ( -- a ) \ The name of the keyboard.
  CHAR K C, CHAR : C,
CREATE S: ( -- a ) \ The name of the graphics screen.
  CHAR S C, CHAR : C,
CREATE P: ( -- a ) \ The name of the printer: stream 3.
  CHAR P C, CHAR : C,
CREATE C: ( -- a ) \ The name of the cassette: the file cassette.dat.
  CHAR C C, CHAR : C,
CREATE (CASSETTE) ( -- a )  ," cassette.dat"

\ Three bytes for each: the device's letter, or 0 while closed; OPEN's AUX1; a file's handle, or 0.
CREATE (IOCBS) ( -- a )
  CHAR E C, 12 C,  HERE 22 DUP ALLOT ERASE
: (IOCB) ( iob -- a )  7 OVER U< 134 (?FAIL)  3 * (IOCBS) + ;

\ Files

\ AUX1 is 4 to read, 8 to write, 9 to append and 12 to update.
: (OPEN-FILE) ( name aux1 -- fh )
  >R 0  R@ 4 = IF 1 ELSE  R@ 9 = IF $0B ELSE  R@ 12 = IF 3 ELSE $0E THEN THEN THEN
  F_OPEN 170 (?FAIL)
  R> 9 = IF  0 $7FFF 2 PICK F_SEEK 144 (?FAIL)  THEN ;

\ The name follows "D:" or "D1:", and ends at a blank, an EOL or a control code.
: (OPEN-DISC) ( device aux1 -- fh )
  SWAP 2+ DUP C@ [CHAR] : = -
  0 BEGIN  2DUP + C@ 33 - 94 U<  OVER 64 < AND WHILE 1+ REPEAT
  >R HERE 1+ R@ CMOVE  R@ HERE C!  0 HERE 1+ R> + C!  HERE 1+ SWAP (OPEN-FILE) ;

: OPEN ( device aux1 aux2 iob -- ) \ Open an IOCB. For S:, aux2 is the graphics mode.
  (IOCB) >R  R@ C@ 129 (?FAIL)
  -ROT  DUP R@ 1+ C!  OVER C@ UPPER >R  0 >R
  I' [CHAR] S = IF  NIP SWAP (SET-MODE)  ELSE  ROT DROP
  I' [CHAR] C = IF  NIP (CASSETTE) 1+ SWAP (OPEN-FILE) R> DROP >R  ELSE
  I' [CHAR] D = IF  (OPEN-DISC) R> DROP >R  ELSE
    2DROP  I' [CHAR] E = I' [CHAR] K = OR I' [CHAR] P = OR 0= 130 (?FAIL)
  THEN THEN THEN
  R> R> R@ C!  R> 2+ C! ;

: CLOSE ( iob -- ) \ Close an IOCB, if it is open.
  (IOCB)  0 OVER C!  2+ DUP C@  0 ROT C!  ?DUP IF F_CLOSE 144 (?FAIL) THEN ;

: GRAPHICS ( mode -- ) \ Start a graphics mode on IOCB 6. Add 16 for no text window, 32 to keep the picture.
  6 CLOSE  S: OVER 48 AND 28 XOR ROT 6 OPEN ;

\ Bytes

: (OPENED) ( iob -- a )  (IOCB) DUP C@ 0= 133 (?FAIL) ;
: (WRITABLE) ( iob -- a )  (OPENED) DUP 1+ C@ 8 AND 0=  OVER C@ [CHAR] K = OR 135 (?FAIL) ;
: (READABLE) ( iob -- a )  (OPENED) DUP 1+ C@ 4 AND 0=  OVER C@ [CHAR] P = OR 131 (?FAIL) ;

VARIABLE (BYTE) ( -- a )
: (PUT-FILE) ( c fh -- )  SWAP (BYTE) C!  (BYTE) 1 ROT F_WRITE  SWAP 1- OR 144 (?FAIL) ;
: (GET-FILE) ( fh -- c )  (BYTE) 1 ROT F_READ 144 (?FAIL)  0= 136 (?FAIL)  (BYTE) C@ ;

: (FROM-EOL) ( c -- c' )  DUP 155 = IF DROP 13 THEN ;
: (TO-EOL) ( c -- c' )  DUP 13 = IF DROP 155 THEN ;
: (PUT-CONSOLE) ( c -- )
  DUP 125 = IF DROP CLS EXIT THEN
  (FROM-EOL) (?EMIT) ?DUP IF  (DRIVER) @ IF (DRIVER) @ EXECUTE ELSE EMITC THEN  THEN ;
: (PUT-PRINTER) ( c -- )  DEVICE @  3 SELECT  SWAP (FROM-EOL) (EMITC)  SELECT ;

: PUT ( iob c -- ) \ Send a byte to an IOCB.
  $FF AND SWAP (WRITABLE)  DUP 2+ C@ IF 2+ C@ (PUT-FILE) EXIT THEN
  C@ DUP [CHAR] S = IF DROP (PUT-POINT) EXIT THEN
  [CHAR] P = IF (PUT-PRINTER) ELSE (PUT-CONSOLE) THEN ;

: GET ( iob -- c ) \ Take a byte from an IOCB.
  (READABLE)  DUP 2+ C@ IF 2+ C@ (GET-FILE) EXIT THEN
  C@ DUP [CHAR] S = IF DROP (GET-POINT) EXIT THEN
  KEY (TO-EOL)  SWAP [CHAR] E = IF DUP (PUT-CONSOLE) THEN ;

\ Buffers and records

: PUT-CHAR ( iob a u -- ) \ Send u bytes to an IOCB.
  BOUNDS ?DO DUP I C@ PUT LOOP DROP ;

: GET-CHAR ( iob a u -- ) \ Take u bytes from an IOCB.
  BOUNDS ?DO DUP GET I C! LOOP DROP ;

: PUT-RECORD ( iob a u -- count ) \ Send up to u bytes, as far as an EOL. If they hold none, one follows them.
  >R 0 BEGIN DUP R@ U< WHILE
    2DUP + C@  3 PICK OVER PUT  SWAP 1+ SWAP  155 = UNTIL
  ELSE  2 PICK 155 PUT  THEN  R> DROP NIP NIP ;

\ ACCEPT lets a line be corrected, and its closing zero byte becomes the EOL.
: GET-RECORD ( iob a u -- count ) \ Take up to u bytes, as far as an EOL, which counts.
  2 PICK (READABLE) C@ [CHAR] E = OVER AND IF
    ROT DROP  OVER SWAP 1- ACCEPT  TUCK + 155 SWAP C!  1+ EXIT  THEN
  >R 0 BEGIN DUP R@ U< WHILE
    2 PICK GET >R  2DUP + R@ SWAP C!  1+  R> 155 = UNTIL
  THEN  R> DROP NIP NIP ;

: (CIO-BYTE) ( iob command c -- c' )  SWAP 8 AND IF TUCK PUT ELSE DROP GET THEN ;

\ The commands are 3 open, 5 and 7 get, 9 and 11 put, 12 close and 13 status.
: CIO ( iob command a u c -- c' ) \ Give an IOCB a command. A get or put of no bytes moves c' or c.
  >R ROT >R
  R@ 5 - 7 U< R@ AND 1 AND IF
    DUP 0= IF  2DROP R> R> (CIO-BYTE) EXIT  THEN
    R@ 5 = IF GET-RECORD DROP THEN  R@ 7 = IF GET-CHAR THEN
    R@ 9 = IF PUT-RECORD DROP THEN  R@ 11 = IF PUT-CHAR THEN
  ELSE  DROP
    R@ 3 = IF  OVER (IOCB) 1+ C@ ?DUP 0= IF 4 THEN  ROT 0 SWAP OPEN  ELSE  DROP
    R@ 12 = IF CLOSE ELSE  R@ 13 - 132 (?FAIL)  (OPENED) DROP  THEN THEN
  THEN  R> DROP R> ;

\ Printing. All of the kernel's goes through the first cell of EMITC, where 13 ends a line.

: (DIVERTED) ( c -- )  PDEV @ SWAP (TO-EOL) PUT ;

: IOCB ( iob -- ) \ Send all printed text to an IOCB; 0 is the console.
  DUP IF DUP (WRITABLE) DROP THEN  (UNDIVERT)
  ?DUP IF
    PDEV !  [ ' EMITC >BODY ] LITERAL  DUP @ (DRIVER) !  [ ' (DIVERTED) ] LITERAL SWAP !
  THEN ;

: EMIT ( c -- ) \ Print a character. 155 ends the line, and 125 clears the screen.
  PDEV @ IF PDEV @ SWAP PUT ELSE (PUT-CONSOLE) THEN  1 OUT +! ;

: TYPE ( a u -- ) \ Print a string.
  0 MAX BOUNDS ?DO I C@ EMIT LOOP ;
