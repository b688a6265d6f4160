\ Writing, erasing and listing the files of the cartridge in drive 1.

: (FIELD) ( offset -- a ) \ The address of a field of Forth's Microdrive channel.
  CHNL @ + ;

NEEDS (FIELD)
NEEDS (FILE)
: (FREE-SECTORS) ( -- n )
  0  256 0 DO
    I 8 /MOD MMAP @ + C@  SWAP RSHIFT 1 AND 0= -
  LOOP ;
\ Flag 2 marks the last record.
: (WRITE-RECORD) ( a u last? -- )
  2 AND 67 (FIELD) C!  DUP 11 (FIELD) !
  82 (FIELD) SWAP CMOVE  $26 57 (IF1) ;
: (WRITE-FILE) ( a u -- ) \ Make the text file (FILE). Nothing is written unless all of it fits.
  (FILE) 1 (CHANNEL) 41 ?ERROR
  DUP DUP 0= - 1- 9 RSHIFT (FREE-SECTORS) < 0= 58 ?ERROR
  BEGIN B/BUF OVER U< WHILE
    OVER B/BUF 0 (WRITE-RECORD)  B/BUF - SWAP B/BUF + SWAP
  REPEAT -1 (WRITE-RECORD) ;

NEEDS (FILE)
\ Erasing makes a channel of its own, and there is room for only one.
: (ERASE-FILE) ( -- ) \ Erase the file (FILE).
  (FILE) 1 (CHANNEL) 0= 43 ?ERROR
  $2C 46 (IF1)  $24 57 (IF1) ;

NEEDS (FIELD)
CREATE (SEEN) ( -- a )
  32 ALLOT
: (UNSEEN?) ( sector -- f )
  8 /MOD (SEEN) + >R  1 SWAP LSHIFT
  DUP R@ C@ AND 0=  SWAP R@ C@ OR R> C! ;
\ A file has one record 0. A sector is in use if it is full or last. The
\ second ROM hides the sectors that SAVE wrote, which have flag 4.
: (.FIRST-RECORD) ( -- )
  67 (FIELD) C@ 70 (FIELD) C@ OR 2 AND
  67 (FIELD) C@ 4 AND 68 (FIELD) C@ OR 0= AND IF
    71 (FIELD) C@ IF CR 71 (FIELD) 10 TYPE THEN
  THEN ;
\ The tape does not wait while a name is printed, so it goes round until
\ a whole turn has shown no new sector.
: DIR ( -- ) \ List the text files on drive 1.
  (SEEN) 1 MDR  (SEEN) 32 ERASE
  CHNL @ 0 1 $21 (HOOK) NIP 56 ?ERROR
  0 BEGIN
    CHNL @ 0 0 $29 (HOOK) NIP 0= WHILE
    41 (FIELD) C@ (UNSEEN?) IF (.FIRST-RECORD) DROP 0 THEN
    1+ DUP 255 =
  UNTIL THEN DROP  0 0 0 $21 (HOOK) 2DROP CR ;
