\ Whole files. Where a word takes a name from the input, quotes may enclose
\ one that has blanks in it.

: (QUOTED) ( a1 -- a2 )
  C@ >IN @ SWAP - 1- 0 MAX
  BEGIN DUP (SOURCE) + C@ [CHAR] " - WHILE 1+ REPEAT
  >IN !  [CHAR] " WORD ;
: (FILE-NAME) ( "name" -- a ) \ Parse a file name and leave it at HERE, ended by a 0 byte.
  BL WORD  DUP 1+ C@ [CHAR] " = IF (QUOTED) THEN
  COUNT  2DUP + 0 SWAP C!  DROP ;

: (OPEN-FILE) ( a mode -- fh ) \ Open the file named a, or raise error 41.
  0 SWAP F_OPEN 41 ?ERROR ;
: (CLOSE-FILE) ( f n fh -- ) \ Close a file; then raise error n if f is true, or 42 if closing failed.
  F_CLOSE >R ?ERROR R> 42 ?ERROR ;
\ NextZXOS takes a read of no bytes for a failure.
: (READ-FILE) ( a u fh -- u2 f ) \ Read as F_READ does, but accept a length of 0.
  OVER IF F_READ ELSE DROP NIP 0 THEN ;
: (WRITE-FILE) ( a u fh -- f ) \ Write u bytes; the flag is true unless all were written.
  OVER >R F_WRITE SWAP R> - OR ;

NEEDS PAD"
NEEDS (OPEN-FILE)
: LOAD-BYTES ( a u -- ) \ Read at most u bytes to a from the file named in PAD.
  PAD 1 (OPEN-FILE) >R  R@ (READ-FILE) NIP  46 R> (CLOSE-FILE) ;

NEEDS PAD"
NEEDS (OPEN-FILE)
: (SAVE-BYTES) ( a u mode -- )
  PAD SWAP (OPEN-FILE) >R  R@ (WRITE-FILE)  47 R> (CLOSE-FILE) ;
: SAVE-BYTES ( a u -- ) \ Write u bytes from a to a new file named in PAD; it is an error if the file exists.
  $06 (SAVE-BYTES) ;
: SAVE-BYTES-FORCE ( a u -- ) \ Write u bytes from a to the file named in PAD, replacing any that exists.
  $0E (SAVE-BYTES) ;

NEEDS (FILE-NAME)
NEEDS (OPEN-FILE)
\ Only a write moves the time stamp, so the first byte is written back.
: (REWRITE) ( fh -- f )
  >R  PAD 1 R@ F_READ  OVER 0= OVER OR IF NIP R> DROP EXIT THEN
  2DROP  0 0 R@ F_SEEK  PAD 1 R> (WRITE-FILE) OR ;
: TOUCH ( "name" -- ) \ Bring a file's time stamp up to date, or create it empty.
  (FILE-NAME) $0B (OPEN-FILE)  DUP (REWRITE)  47 ROT (CLOSE-FILE) ;

NEEDS (FILE-NAME)
NEEDS F_UNLINK
NEEDS F_STAT
\ The status goes past the name's zero byte, so a full dictionary does not stop this word.
: UNLINK ( "name" -- ) \ Delete a file, for good.
  (FILE-NAME)  DUP HERE COUNT + 1+ F_STAT 43 ?ERROR  F_UNLINK 44 ?ERROR ;

NEEDS ?ESCAPE
: (STOP?) ( -- f ) \ Wait while EDIT is held; the flag is true if BREAK is pressed.
  BEGIN ?ESCAPE 0= UNTIL ?TERMINAL ;

NEEDS (FILE-NAME)
NEEDS (OPEN-FILE)
NEEDS (STOP?)
NEEDS (?ROOM)
\ EMIT starts a line for CR and for LF, so the LF of a CRLF is left out.
: (VIEW-TEXT) ( previous a u -- last )
  BOUNDS ?DO
    13 = I C@ 10 = AND 0= IF I C@ EMIT THEN  I C@
  LOOP ;
: (VIEW) ( fh -- f )
  >R 0 BEGIN
    PAD 64 R@ F_READ IF R> DROP 2DROP -1 EXIT THEN
    TUCK PAD SWAP (VIEW-TEXT)  SWAP 0= (STOP?) OR
  UNTIL R> 2DROP 0 ;
: (VIEW-NAMED) ( a -- )
  64 (?ROOM)  0 1 F_OPEN 43 ?ERROR  CR DUP (VIEW)  46 ROT (CLOSE-FILE) ;
: VIEW ( "name" -- ) \ Print a text file. EDIT pauses and BREAK stops.
  (FILE-NAME) (VIEW-NAMED) ;

NEEDS VIEW  NEEDS PAD"
: VIEW-FILE-PAD ( -- ) \ As VIEW, for the file named in PAD.
  PAD (VIEW-NAMED) ;

: .PAD ( -- ) \ Print the counted string in PAD, or the name that PAD" left there.
  PAD COUNT  2DUP BOUNDS ?DO  I C@ 0= IF  2DROP PAD I OVER - LEAVE  THEN  LOOP TYPE ;
