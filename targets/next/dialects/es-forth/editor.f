\ The line editor, and moving screens to and from the cassette. SCR holds the screen being edited.

: LINE ( n -- a ) \ The address of line n of the current screen.
  15 OVER U< 3 ?ERROR  SCR @ (LINE) DROP ;

: LIST ( screen -- ) \ Print a screen, and make it the current one.
  DECIMAL  CR ." SCR # " DUP .  SCR !
  16 0 DO  CR I 3 .R SPACE  I SCR @ .LINE  LOOP CR ;

: L ( -- ) \ List the current screen.
  SCR @ LIST ;

: TRIAD ( screen -- ) \ List the three screens, from a multiple of three, that include this one.
  3 / 3 *  3 BOUNDS DO  I IF I LIST THEN  LOOP ;

: LLIST ( screen -- ) \ List a screen on the printer.
  DUP B/SCR * BLOCK DROP  DEVICE @  3 SELECT  SWAP LIST  SELECT ;

: E ( n -- ) \ Fill line n with blanks.
  LINE C/L BLANK UPDATE ;

: CLEAR ( screen -- ) \ Fill a screen with blanks, and make it the current one.
  SCR !  16 0 DO I E LOOP ;

\ In a screen the text ends with its line; elsewhere at a zero byte.
: P ( n "text" -- ) \ Put the rest of the line of input on line n.
  SP@ PAD - 112 U< 2 ?ERROR
  (SOURCE) >IN @ +  >IN @  [COMPILE] \  >IN @ SWAP - 0 MAX C/L MIN
  TUCK PAD SWAP CMOVE  OVER E  PAD ROT LINE ROT CMOVE ;

: (COPY-LINE) ( from to -- )  SWAP LINE SWAP LINE C/L CMOVE UPDATE ;

: D ( n -- ) \ Delete line n, and move up those below it.
  DUP E  15 SWAP ?DO I 1+ I (COPY-LINE) LOOP  15 E ;

: S ( n -- ) \ Make line n blank, after moving it and those below it down. Line 15 is lost.
  DUP LINE DROP  15 BEGIN 2DUP < WHILE  DUP 1- TUCK SWAP (COPY-LINE)  REPEAT DROP  E ;

: COPY ( from to -- ) \ Copy one screen over another.
  B/SCR 0 DO  OVER B/SCR * I + BLOCK  OVER B/SCR * I + BLOCK  B/BUF CMOVE UPDATE  LOOP 2DROP ;

: WHERE ( in blk -- ) \ Show where LOAD failed, from the two cells that ERROR left.
  DUP B/SCR < 22 ?ERROR  DECIMAL
  B/SCR /MOD  CR ." SCR # " DUP . SCR !  B/BUF * + 2- 0 MAX C/L /MOD
  CR DUP 3 .R SPACE SCR @ .LINE  CR 4 + SPACES ." ^" ;

\ A screen that does not exist must fail before the file is opened, and the last recording lost.
: (FIRST-BLOCK) ( screen -- block )  B/SCR * DUP BLOCK DROP ;

: CSAVE ( first last -- ) \ Record a range of screens on the cassette.
  2DUP > 6 ?ERROR  (FIRST-BLOCK) B/SCR +  SWAP (FIRST-BLOCK)  (CASSETTE) 1+ 8 (OPEN-FILE)
  0 2SWAP DO  I BLOCK B/BUF 3 PICK F_WRITE  SWAP B/BUF - OR OR  LOOP
  SWAP F_CLOSE OR 144 ?ERROR ;

: CLOAD ( screen -- ) \ Read the cassette into the screens from this one on.
  (FIRST-BLOCK)  (CASSETTE) 1+ 4 (OPEN-FILE) >R
  BEGIN  DUP BLOCK B/BUF R@ F_READ  DUP 0= ROT AND WHILE  DROP UPDATE 1+  REPEAT
  NIP R> F_CLOSE OR 144 ?ERROR ;
