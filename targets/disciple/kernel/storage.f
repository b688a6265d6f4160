\ The DISCiPLE. Forth uses only the hook codes that read and write a sector: GDOS's file calls share
\ one buffer, so they would allow neither nested files nor blocks in between.

: MGTSTS ( n -- place ) \ Where a block, counted from 0, lies: the track in the high byte, the sector in the low.
  40 + 10 /MOD  DUP 79 > 48 AND +  8 LSHIFT + 1+ ;

\ GDOS returns with carry set and a code in A, which may be 0. The reason is that code plus one.
| : HOOK ( a place drive code -- reason | 0 )  (HOOK) DROP  DUP 8 RSHIFT 1+  SWAP 1 AND * ;

VARIABLE DRV ( -- a ) \ Holds the drive whose track the controller knows, or 0.

\ The controller counts tracks for both drives in one register. Seeking from the other drive's count
\ can run the head off the disk, so after a change of drive, or an error, it first goes to track 0.
\ It reads a sector there into GDOS's own buffer, since code $40, which only seeks, can hang in Fuse.
| : REWIND ( drive -- reason | 0 )  0 0 ROT $21 HOOK DROP  0 $0001 0 $3F HOOK ;

| : GDOS ( a place drive write? -- reason | 0 )
  OVER DRV @ - IF  OVER REWIND ?DUP IF  DRV OFF  >R 2DROP 2DROP R> EXIT  THEN THEN
  OVER >R  $44 + HOOK  DUP 0= R> AND DRV ! ;

| : NO-DISK? ( reason -- f )  2/ 3 = ;

: (SECTOR) ( a place drive write? -- ) \ Read or write a sector of either disk; write? is 0 or 1.
  DUP >R GDOS  DUP NO-DISK? IF NO-MEDIUM ERROR THEN  DUP 24 = 57 ?ERROR  R> 46 + ?ERROR ;

: RSAD ( a place -- ) \ Read a sector of drive 2.
  2 0 (SECTOR) ;

: WSAD ( a place -- ) \ Write a sector of drive 2.
  2 1 (SECTOR) ;

: MGTRD ( a n -- ) \ Read a block, counted from 0, from the disk.
  MGTSTS RSAD ;

: MGTWR ( a n -- ) \ Write a block, counted from 0, to the disk.
  MGTSTS WSAD ;

: R/W ( a n f -- ) \ Read block n to a if f is true, else write it from there.
  SWAP ?BLOCK 1-  SWAP IF MGTRD ELSE MGTWR THEN ;

| : (POWER-DOWN) ( -- )  DRV OFF ;

\ Text files. A place is a track and a sector. Once a file has been found, its entry keeps the length of
\ the last sector instead of the name.

\ A sector borrows a block buffer, under a number that no block has.
| : SECTOR ( -- a )
  $7FFF RESIDENT ?DUP 0= IF  CACHED OFF  $7FFF FREE-BUFFER TUCK !  THEN CELL+ ;

| : BIG-ENDIAN@ ( a -- u )  COUNT 8 LSHIFT SWAP C@ + ;

| : DRIVE-1? ( -- f )  SECTOR 1 1 0 GDOS NO-DISK? 0=  CACHED OFF ;

\ A slot has its type at 0, name at 1, sector count at 11, first place at 13 and length at 212.
| : TAKE-SLOT ( slot -- place )
  DUP 212 + @  OVER 11 + BIG-ENDIAN@ 1- 510 * -  510 MIN FILE-NAME !  13 + BIG-ENDIAN@ ;

\ A slot that never had a name ends the directory. Type 10 is a text file.
| : FIND-FILE ( -- place | 0 )
  0  80 0 DO
    SECTOR  I 1 AND IF 256 + ELSE  CACHED OFF  DUP I 2/ 40 - MGTSTS 1 0 (SECTOR)  THEN
    DUP 1+ C@ 0= IF  DROP LEAVE  THEN
    DUP COUNT $3F AND 10 -  SWAP FILE-NAME 10 (COMPARE) OR IF DROP ELSE  TAKE-SLOT + LEAVE  THEN
  LOOP ;

| : RECORD ( -- a u next-place )
  SECTOR  STALE? IF  CACHED OFF  OVER SWAP 1 0 (SECTOR)  THEN
  DUP 510 + BIG-ENDIAN@  DUP IF 510 ELSE FILE-NAME @ THEN SWAP ;
