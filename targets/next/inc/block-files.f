\ Between blocks and files.

NEEDS (FILE-NAME)
NEEDS (OPEN-FILE)
: USE ( "name" -- ) \ Save the buffers, then take blocks from another file until BLK-INIT.
  FLUSH  (FILE-NAME) 3 (OPEN-FILE)
  EMPTY-BUFFERS  BLK-FH @ F_CLOSE DROP  BLK-FH ! ;

NEEDS PAD"
NEEDS (OPEN-FILE)
NEEDS (ZCOUNT)
: LOAD2BLOCK ( n -- ) \ Put the file name from PAD on the first line of block n, and the file's first 448 bytes after it.
  BLOCK  PAD 1 (OPEN-FILE) >R
  DUP C/L BLANK  PAD (ZCOUNT) C/L MIN 2 PICK SWAP CMOVE
  C/L + B/BUF C/L -  2DUP ERASE  R@ F_READ NIP UPDATE
  46 R> (CLOSE-FILE) ;

NEEDS (FILE-NAME)
NEEDS (OPEN-FILE)
CREATE (NEWLINE) ( -- a )
  10 C,
: (WRITE-SCREEN) ( n fh -- f )
  0 L/SCR 0 DO
    I 3 PICK (LINE) -TRAILING 3 PICK (WRITE-FILE) OR
    (NEWLINE) 1 3 PICK (WRITE-FILE) OR
  LOOP NIP NIP ;
: SCREEN-TO-FILE ( n "name" -- ) \ Write screen n to a new text file; it is error 47 if the file exists.
  0 OVER (LINE) 2DROP  L/SCR 1- OVER (LINE) 2DROP
  (FILE-NAME) 0 $06 F_OPEN 47 ?ERROR
  TUCK (WRITE-SCREEN)  47 ROT (CLOSE-FILE) ;

NEEDS (FILE-NAME)
NEEDS (OPEN-FILE)
NEEDS (?ROOM)
\ The screen is made up in PAD first, so that a file that does not fit changes nothing.
VARIABLE (TEXT-ROW) ( -- a )
VARIABLE (TEXT-COLUMN) ( -- a )
: (TEXT-CHAR) ( c -- overflow )
  DUP BL > IF
    (TEXT-ROW) @ L/SCR <  (TEXT-COLUMN) @ C/L < AND 0= IF EXIT THEN
    DUP (TEXT-ROW) @ C/L * (TEXT-COLUMN) @ + PAD + C!
  THEN  $1A - IF 1 (TEXT-COLUMN) +! THEN 0 ;
: (TEXT-BYTE) ( previous c -- overflow )
  TUCK 10 = SWAP 13 = AND IF DROP 0 EXIT THEN
  DUP 10 = OVER 13 = OR 0= IF (TEXT-CHAR) EXIT THEN
  DROP 1 (TEXT-ROW) +!  0 (TEXT-COLUMN) !  0 ;
: (SKIP-MARK) ( fh -- )
  >R  PAD 3 R@ F_READ 0= SWAP 3 = AND  PAD @ $BBEF = AND
  0= IF 0 0 R@ F_SEEK DROP THEN R> DROP ;
\ Gives an error number, or 0.
: (READ-SCREEN) ( fh -- n )
  DUP (SKIP-MARK) >R
  PAD L/SCR C/L * BLANK  0 (TEXT-ROW) !  0 (TEXT-COLUMN) !
  0 BEGIN
    PAD 1- 1 R@ F_READ IF R> DROP 2DROP 46 EXIT THEN
  WHILE
    PAD 1- C@ TUCK (TEXT-BYTE) IF R> 2DROP 3 EXIT THEN
  REPEAT R> 2DROP 0 ;
: SCREEN-FROM-FILE ( n "name" -- ) \ Replace screen n with a text file; it is error 3 if that has over 16 lines or 64 columns.
  L/SCR C/L * (?ROOM)  (FILE-NAME) 0 1 F_OPEN 43 ?ERROR
  DUP (READ-SCREEN) DUP ROT (CLOSE-FILE)
  L/SCR 0 DO
    I OVER (LINE)  PAD I C/L * + -ROT CMOVE UPDATE
  LOOP DROP ;

NEEDS PAD"
NEEDS (OPEN-FILE)
: LOAD2SCR ( n -- ) \ Put the first 1,024 bytes of the file named in PAD in screen n, as they are, with blanks after them.
  B/SCR * DUP BLOCK DROP  PAD 1 (OPEN-FILE)  0 ROT B/SCR BOUNDS DO
    I BLOCK DUP B/BUF BLANK  B/BUF 3 PICK F_READ NIP OR  UPDATE
  LOOP  46 ROT (CLOSE-FILE) ;

NEEDS BCOPY
: (BMOVE) ( from to offset -- )
  TUCK + -ROT + SWAP  CR OVER . ."  --> " DUP .  BCOPY ;
: BMOVE ( n from to -- ) \ Copy n screens, which may overlap, and print each step.
  ROT 0 MAX 0 ?DO  2DUP 2DUP < IF I' 1- I - ELSE I THEN (BMOVE)  LOOP 2DROP ;
