\ Forth 2012's File-Access word set. A file is known by NextZXOS's handle, and an ior is the standard's
\ code for the word that failed.

1 CONSTANT R/O ( -- fam ) \ Open a file for reading.

2 CONSTANT W/O ( -- fam ) \ Open a file for writing.

: BIN ( fam -- fam ) \ Nothing, since every file is binary.
  ;

\ PAD is the program's, so names and statuses lie in two areas of 256 bytes below the stack.
: (FILE-AREA) ( n -- a ) \ The first or the second area for a file's name or status, for n of 1 or 2.
  SP@ PAD - 800 U< 2 ?ERROR  288 * SP@ SWAP - 64 - ;
: (>FILE-NAME) ( a u n -- name ) \ Copy a name to an area, with a zero after it. One that is too long becomes empty.
  (FILE-AREA) >R  DUP 256 U< AND  0 OVER R@ + C!  R@ SWAP CMOVE  R> ;

NEEDS (>FILE-NAME)
: (OPEN-NAMED) ( a u mode -- fid f )
  >R 1 (>FILE-NAME) 0 R> F_OPEN  TUCK 0= AND SWAP ;
: OPEN-FILE ( a u fam -- fid ior ) \ Open a file that exists, at its start.
  (OPEN-NAMED) -38 AND ;
: CREATE-FILE ( a u fam -- fid ior ) \ Make an empty file, in place of any of that name, and open it.
  $0E OR (OPEN-NAMED) -63 AND ;

: CLOSE-FILE ( fid -- ior ) \ Close a file.
  F_CLOSE -62 AND ;

: FLUSH-FILE ( fid -- ior ) \ Write out what the system still holds of a file.
  F_SYNC -68 AND ;

NEEDS (>FILE-NAME)  NEEDS F_UNLINK
: DELETE-FILE ( a u -- ior ) \ Delete a file, for good.
  1 (>FILE-NAME) F_UNLINK -64 AND ;

NEEDS (>FILE-NAME)  NEEDS F_RENAME
: RENAME-FILE ( a1 u1 a2 u2 -- ior ) \ Give the file named by string 1 the name in string 2.
  2 (>FILE-NAME) >R  1 (>FILE-NAME) R> F_RENAME -72 AND ;

NEEDS (>FILE-NAME)  NEEDS F_STAT
: FILE-STATUS ( a u -- x ior ) \ ior is 0 if the file exists, and x is then its attributes.
  1 (>FILE-NAME) 2 (FILE-AREA) TUCK F_STAT  SWAP 2+ C@ SWAP -38 AND ;

: FILE-POSITION ( fid -- ud ior ) \ The position in a file.
  F_FGETPOS -65 AND ;

: REPOSITION-FILE ( ud fid -- ior ) \ Move to a position in a file, or to its end if that comes first.
  F_SEEK -73 AND ;

NEEDS (FILE-AREA)  NEEDS F_FSTAT
: FILE-SIZE ( fid -- ud ior ) \ The size of a file in bytes.
  1 (FILE-AREA) TUCK SWAP F_FSTAT >R  7 + 2@ SWAP  R> -66 AND ;

NEEDS F_FTRUNCATE
: RESIZE-FILE ( ud fid -- ior ) \ Cut a file to a size, or extend it with zeros.
  -ROT F_FTRUNCATE -74 AND ;

NEEDS (READ-FILE)
: READ-FILE ( a u1 fid -- u2 ior ) \ Read up to u1 bytes; u2 is less only at the end of the file.
  (READ-FILE) TUCK 0= AND SWAP -70 AND ;

NEEDS (WRITE-FILE)
: WRITE-FILE ( a u fid -- ior ) \ Write u bytes.
  OVER IF (WRITE-FILE) IF -75 EXIT THEN ELSE DROP 2DROP THEN 0 ;

NEEDS WRITE-FILE
: EMIT-FILE ( c fid -- ior ) \ Write one byte.
  >R SP@ 1 R> WRITE-FILE NIP ;

NEEDS EMIT-FILE
: WRITE-LINE ( a u fid -- ior ) \ Write u bytes and a line feed.
  DUP >R WRITE-FILE  10 R> EMIT-FILE OR ;

\ It reads all that there is room for, and gives back what lay past the line.
NEEDS READ-FILE
: (UNREAD) ( u fid -- f )
  >R 0 DNEGATE R@ F_FGETPOS DROP D+ R> F_SEEK ;
: (NEXT-BYTE) ( fid -- c | -1 )
  >R 0 SP@ 1 R> READ-FILE DROP 0= OR ;
: (LINE-LENGTH) ( a u -- u' )
  TUCK 0 ?DO
    COUNT DUP 14 < IF  DUP 10 = OVER 13 = OR IF  DROP NIP I SWAP LEAVE  THEN THEN DROP
  LOOP DROP ;
: (SKIP-LF) ( fid -- )
  DUP (NEXT-BYTE) DUP 10 = SWAP 0< OR IF DROP ELSE 1 SWAP (UNREAD) DROP THEN ;
: READ-LINE ( a u1 fid -- u2 f ior ) \ Read a line that LF, CR or both end, or u1 bytes of it; f is false at the file's end.
  >R DUP 0= IF  NIP R@ (NEXT-BYTE) 0< 0=  DUP IF 1 R@ (UNREAD) DROP THEN  R> DROP 0 EXIT  THEN
  OVER SWAP R@ READ-FILE IF  R> DROP 2DROP 0 0 -71 EXIT  THEN
  2DUP (LINE-LENGTH)  2DUP = IF  R> DROP NIP NIP DUP 0= 0= 0 EXIT  THEN
  TUCK - 1- R@ (UNREAD) -71 AND -ROT
  TUCK + C@ 13 = IF R@ (SKIP-LF) THEN  R> DROP  -1 ROT ;

: INCLUDE-FILE ( fid -- ) \ Interpret an open file from where it stands, and close it.
  F_INCLUDE ;

NEEDS OPEN-FILE  NEEDS FILE-SIZE  NEEDS READ-FILE  NEEDS ALLOCATE
: SLURP-FILE ( a1 u1 -- a2 u2 ) \ Read a whole file into a block that ALLOCATE gives.
  1 OPEN-FILE 43 ?ERROR >R
  R@ FILE-SIZE OR IF DROP -1 THEN  DUP ALLOCATE IF R> F_CLOSE 2 ERROR THEN
  DUP ROT R@ READ-FILE  R> F_CLOSE OR 46 ?ERROR ;
