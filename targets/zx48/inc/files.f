\ Text files on drive 1: bare bytes, as PRINT # makes them. A name has ten
\ characters, and loses any folder.

: F_READ ( a u fh -- u2 f ) \ Read up to u bytes, and say how many came. f is 0: a fault is an error.
  >R OVER + OVER SWAP BEGIN
    2DUP SWAP - R@ (BYTES) DUP WHILE
    >R 2 PICK R@ CMOVE  SWAP R> + SWAP
  REPEAT
  2DROP DROP SWAP -  R> DROP 0 ;

\ CR and LF each end a line, so the pair leaves an empty one.
: F_GETLINE ( a u fh -- used ) \ Read a line, and fill the rest of the u bytes with blanks. 0 at the end.
  >R 2DUP R> (READ-LINE) >R  TUCK - >R + R> BLANK  R> ;

: (PAD-NAME) ( -- a u ) \ The file name in PAD, up to its 0 byte.
  PAD 0 BEGIN 2DUP + C@ WHILE 1+ REPEAT ;

CREATE (FILE) ( -- a ) \ The name of the file being written or erased, padded to ten characters.
  10 ALLOT
: (FILE!) ( a u -- ) \ Set (FILE) from a path.
  BEGIN 2DUP BOUNDS 0 -ROT ?DO I C@ [CHAR] / = OR LOOP WHILE
    1- SWAP 1+ SWAP
  REPEAT
  DUP 0= 43 ?ERROR  (FILE) 10 BLANK  10 MIN (FILE) SWAP CMOVE ;

NEEDS PAD"
NEEDS (PAD-NAME)
NEEDS F_READ
: LOAD-BYTES ( a u -- ) \ Read at most u bytes to a from the file named in PAD.
  (PAD-NAME) (OPEN) 41 ?ERROR  DUP >R F_READ 2DROP  R> F_CLOSE DROP ;

NEEDS PAD"
NEEDS (PAD-NAME)
NEEDS (WRITE-FILE)
: SAVE-BYTES ( a u -- ) \ Write u bytes from a to a new file named in PAD; it is an error if the file exists.
  (PAD-NAME) (FILE!) (WRITE-FILE) ;

NEEDS (ERASE-FILE)
: UNLINK ( "name" -- ) \ Delete a file, for good.
  BL WORD COUNT (FILE!) (ERASE-FILE) ;

NEEDS (?ROOM)
: VIEW ( "name" -- ) \ Print a text file. BREAK stops it.
  255 (?ROOM)  OPEN< >R BEGIN
    PAD 255 R@ (READ-LINE) ?TERMINAL 0= AND WHILE
    CR PAD SWAP TYPE
  REPEAT DROP CR  R> F_CLOSE DROP ;
