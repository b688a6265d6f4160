\ Writing, erasing and listing the files of the disk in drive 1. The
\ directory has 80 slots of 256 bytes: the type, 10 bytes of name, the
\ sector count, the first sector, then a map of the file's 1560 sectors.

CREATE (SECTOR-BUFFER) ( -- a ) \ Room for one sector of drive 1.
  B/BUF ALLOT
: (SLOT-SECTOR) ( n write? -- ) \ Read or write the sector that holds directory slot n, counted from 0.
  >R (SECTOR-BUFFER) SWAP 2/ 40 - MGTSTS 1 R> (SECTOR) ;
: (SLOT) ( n -- a ) \ Read directory slot n.
  DUP 0 (SLOT-SECTOR)  1 AND 8 LSHIFT (SECTOR-BUFFER) + ;

NEEDS (SLOT)
NEEDS (FILE)
: (SLOT-NAMED?) ( slot -- f ) \ True if the slot holds the file (FILE).
  COUNT 0= SWAP (FILE) 10 (COMPARE) OR 0= ;

NEEDS (SLOT-NAMED?)
CREATE (NEW-SLOT) ( -- a )
  256 ALLOT
CREATE (TAKEN) ( -- a )
  195 ALLOT
: (BIT) ( n map -- a mask )
  SWAP 8 /MOD ROT +  1 ROT LSHIFT ;
: (TAKEN?) ( n -- f )
  (TAKEN) (BIT) SWAP C@ AND ;
: (BIG-ENDIAN!) ( u a -- )
  OVER 8 RSHIFT OVER C!  1+ C! ;
: (ADD-MAP) ( slot -- )
  15 + (TAKEN) 195 BOUNDS DO COUNT I C@ OR I C! LOOP DROP ;
\ Fills (TAKEN) in, and gives the first free slot, or 80.
: (SURVEY) ( -- n )
  (TAKEN) 195 ERASE  80  80 0 DO
    I (SLOT)  DUP (SLOT-NAMED?) 41 ?ERROR
    DUP C@ IF (ADD-MAP) ELSE DROP I MIN THEN
  LOOP ;
: (FREE-SECTORS) ( -- n )
  0  1560 0 DO I (TAKEN?) 0= - LOOP ;
\ Gives the new file the first free sector from n on.
: (CLAIM) ( n -- n' )
  BEGIN DUP (TAKEN?) WHILE 1+ REPEAT
  DUP (NEW-SLOT) 15 + (BIT) TOGGLE ;
: (PUT-SECTOR) ( a u n next-place -- )
  (SECTOR-BUFFER) B/BUF ERASE
  (SECTOR-BUFFER) 510 + (BIG-ENDIAN!)
  >R (SECTOR-BUFFER) SWAP CMOVE
  (SECTOR-BUFFER) R> MGTSTS 1 1 (SECTOR) ;
: (PUT-CHAIN) ( a u -- )
  0 (CLAIM)  DUP MGTSTS (NEW-SLOT) 13 + (BIG-ENDIAN!)
  BEGIN >R 510 OVER U< WHILE
    OVER 510 R> DUP 1+ (CLAIM) DUP >R MGTSTS (PUT-SECTOR)
    510 - SWAP 510 + SWAP R>
  REPEAT R> 0 (PUT-SECTOR) ;
\ The slot is written last, so a fault on the way leaves no trace.
: (WRITE-FILE) ( a u -- ) \ Make the text file (FILE). Nothing is written unless all of it fits.
  (SURVEY) >R  DUP DUP 0= - 1- 0 510 UM/MOD NIP 1+
  DUP (FREE-SECTORS) > R@ 80 = OR 58 ?ERROR
  (NEW-SLOT) 256 ERASE  (NEW-SLOT) 11 + (BIG-ENDIAN!)
  10 (NEW-SLOT) C!  (FILE) (NEW-SLOT) 1+ 10 CMOVE
  DUP (NEW-SLOT) 212 + !  (PUT-CHAIN)
  (NEW-SLOT) R@ (SLOT) 256 CMOVE  R> 1 (SLOT-SECTOR) ;

NEEDS (SLOT-NAMED?)
: (ERASE-FILE) ( -- ) \ Erase the file (FILE).
  80  80 0 DO I (SLOT) (SLOT-NAMED?) IF DROP I LEAVE THEN LOOP
  DUP 80 = 43 ?ERROR  0 OVER (SLOT) C!  1 (SLOT-SECTOR) ;

NEEDS (SLOT)
: DIR ( -- ) \ List the files on drive 1.
  80 0 DO
    I (SLOT) COUNT IF CR 10 TYPE ELSE DROP THEN
  LOOP CR ;
