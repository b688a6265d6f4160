\ Reading text files from drive 1. Ten may be open; their entries lie under the ROM's small stack.
\
\   entry   | offset | place | the same two at the start of the last line | name, 10 bytes |
\
\ A place is a record's number plus one, or a disk's track and sector; 0 marks a free entry. On a
\ disk the length of the last sector takes the place of the name, once the file has been found.

| LABEL ORIGIN 256 - CONSTANT FILE-TABLE ( -- a )

| VARIABLE FILE ( -- a )  \ the entry in use
| VARIABLE CACHED ( -- a )  \ the entry whose record is in memory, or 0
| VARIABLE RECORD-BYTES ( -- a )
| VARIABLE NEXT-PLACE ( -- a )  \ 0 after the last record

| : USE-FILE ( fh -- )  1- 18 * FILE-TABLE + FILE ! ;
| : FILE-PLACE ( -- a )  FILE @ CELL+ ;
| : FILE-NAME ( -- a )  FILE @ 8 + ;
| : GO-TO ( place offset -- )  FILE @ 2!  0 CACHED ! ;

\ The record borrows a block buffer, under a number that no block has.
| : RECORD ( -- a )
  $7FFF RESIDENT ?DUP 0= IF  0 CACHED !  $7FFF FREE-BUFFER TUCK !  THEN CELL+ ;

| : KEEP-RECORD ( length next-place -- )  NEXT-PLACE !  RECORD-BYTES !  FILE @ CACHED ! ;

| : TAKE-FROM-CHANNEL ( a -- )
  82 FIELD SWAP B/BUF CMOVE  69 FIELD @  67 FIELD C@ 2 AND 0= FILE-PLACE @ 1+ AND  KEEP-RECORD ;

| : BIG-ENDIAN@ ( a -- u )  COUNT 8 LSHIFT SWAP C@ + ;

| : READ-RECORD ( a -- )
  DISK? IF
    DUP FILE-PLACE @ 1 0 (SECTOR)
    510 + BIG-ENDIAN@  DUP IF 510 ELSE FILE-NAME @ THEN  SWAP KEEP-RECORD
  ELSE
    FILE-NAME 1 MDR  FILE-PLACE @ 1- MDRGET  TAKE-FROM-CHANNEL
  THEN ;

\ What is left of the record, or else of the next one that is not empty.
| : UNREAD ( -- a u )
  BEGIN
    RECORD  CACHED @ FILE @ - IF DUP READ-RECORD THEN
    FILE @ @ +  RECORD-BYTES @ FILE @ @ -
  DUP 0= NEXT-PLACE @ AND WHILE  2DROP NEXT-PLACE @ 0 GO-TO  REPEAT ;

\ A slot has its type at 0, name at 1, sector count at 11, first place at 13 and length at 212.
| : TAKE-SLOT ( slot -- )
  DUP 13 + BIG-ENDIAN@ 0 GO-TO
  DUP 212 + @  SWAP 11 + BIG-ENDIAN@ 1- 510 * -  0 MAX 510 MIN FILE-NAME ! ;

\ A slot that never had a name ends the directory. Type 10 is a text file.
| : FIND-ON-DISK ( a -- )
  80 0 DO
    DUP  I 1 AND IF 256 + ELSE  DUP I 2/ 40 - MGTSTS 1 0 (SECTOR)  THEN
    DUP 1+ C@ 0= IF  DROP LEAVE  THEN
    DUP C@ $3F AND 10 -  OVER 1+ FILE-NAME 10 (COMPARE) OR IF DROP ELSE  TAKE-SLOT LEAVE  THEN
  LOOP DROP ;

\ A file that SAVE made is no text file.
| : FIND-ON-CARTRIDGE ( a -- )
  FILE-NAME 1 (CHANNEL)  67 FIELD C@ 4 AND 0= AND IF  1 0 GO-TO TAKE-FROM-CHANNEL  ELSE DROP THEN ;

| : WITHOUT-FOLDER ( a u -- a' u' )
  OVER + DUP ROT TUCK ?DO  I C@ [CHAR] / = IF DROP I 1+ THEN  LOOP  TUCK - ;

| : FREE-HANDLE ( -- fh )  0 BEGIN  1+ DUP 10 > 36 ?ERROR  DUP USE-FILE FILE-PLACE @ 0= UNTIL ;

: (OPEN) ( a u -- fh failed? ) \ Open a text file on drive 1. The name loses its folder and is cut to ten characters.
  FREE-HANDLE >R  FILE-NAME 10 BLANK  WITHOUT-FOLDER 10 MIN FILE-NAME SWAP CMOVE
  RECORD 0 CACHED !  DISK? IF FIND-ON-DISK ELSE FIND-ON-CARTRIDGE THEN
  R> FILE-PLACE @ 0= ;

: F_CLOSE ( fh -- f ) \ Close a file. f is true if there is no such handle.
  DUP 1- 10 U< IF  USE-FILE FILE-PLACE @ 0=  0 0 GO-TO  ELSE DROP -1 THEN ;

: (BYTES) ( u fh -- a u' ) \ Take up to u bytes of a file, no more than one record has. None is left if u' is 0.
  USE-FILE  UNREAD ROT MIN  DUP FILE @ +! ;

| : SKIP? ( c -- f )  UNREAD 0= 0= -ROT C@ = AND  DUP NEGATE FILE @ +! ;

: (READ-LINE) ( a u fh -- length used ) \ Read a line of up to u characters. used counts its end too, and is 0 at the file's.
  USE-FILE  FILE @ DUP 4 + 4 CMOVE
  OVER + >R DUP
  BEGIN  UNREAD R@ 3 PICK - MIN  OVER SWAP (EOL) DROP  DUP WHILE
    DUP FILE @ +!  >R OVER R@ CMOVE R> +
  REPEAT  2DROP R> DROP
  SWAP - DUP  13 SKIP? -  10 SKIP? - ;

\ A chain of sectors cannot be walked backward, but the way back is always to the start of the last line.
| : (BACK) ( u fh -- )  USE-FILE DROP  FILE @ 4 + 2@ GO-TO ;
