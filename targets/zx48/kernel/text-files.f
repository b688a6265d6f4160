\ Reading text files from drive 1, a record at a time. Each open file has an entry in a table:
\
\   | offset | place | the same two at the start of the last line | name, 10 bytes |
\
\ A place is the device's way to name a record, and is never 0, which marks a free entry.

| 0 CONSTANT FILE ( -- a )  \ the entry in use, which USE-FILE changes
| VARIABLE CACHED ( -- a )  \ the entry whose record is in memory, or 0

| : USE-FILE ( fh -- place )  18 * [ LABEL file_table 18 - ] LITERAL +  DUP [ ' FILE >BODY ] LITERAL !  CELL+ @ ;
| : FILE-NAME ( -- a )  FILE 8 + ;
| : GO-TO ( place offset -- )  FILE 2!  CACHED OFF ;

\ True once for each record: the device has to fetch it.
| : STALE? ( -- place true | false )  FILE CACHED @ - DUP IF  FILE CELL+ @ SWAP  THEN ;

\ What is left of the record, or else of the next one that is not empty.
| : UNREAD ( -- a u )
  BEGIN  RECORD >R  FILE DUP CACHED ! @  TUCK - -ROT + SWAP  R> OVER 0= AND ?DUP WHILE
    0 GO-TO 2DROP
  REPEAT ;

: (OPEN) ( a u -- fh failed? ) \ Open a text file on drive 1. The name loses its folder and is cut to ten characters.
  0 BEGIN  1+ DUP LABEL most_files > 36 ?ERROR  DUP USE-FILE 0= UNTIL  -ROT
  OVER + DUP ROT TUCK ?DO  I C@ [CHAR] / = IF DROP I 1+ THEN  LOOP  TUCK -
  FILE-NAME 10 BLANK  10 MIN FILE-NAME SWAP CMOVE
  FIND-FILE  DUP 0 GO-TO 0= ;

: F_CLOSE ( fh -- f ) \ Close a file. f is true if there is no such handle.
  DUP 1- LABEL most_files U< IF  USE-FILE 0=  0 0 GO-TO  THEN 0= 0= ;

: (BYTES) ( u fh -- a u' ) \ Take up to u bytes of a file, no more than one record has. None is left if u' is 0.
  USE-FILE DROP  UNREAD ROT MIN  DUP FILE +! ;

\ CR and LF each end a line, so the pair leaves an empty one.
: (READ-LINE) ( a u fh -- length used ) \ Read a line of up to u characters. used counts its end too, and is 0 at the file's.
  DUP USE-FILE DROP  FILE DUP 4 + 4 CMOVE
  >R OVER + >R DUP
  BEGIN  UNREAD R@ 3 PICK - MIN (UNENDED) DUP WHILE
    DUP FILE +!  >R OVER R@ CMOVE R> +
  REPEAT  2DROP R> DROP
  SWAP - DUP  1 R> (BYTES) NIP + ;

\ A chain of sectors cannot be walked backward, but the way back is always to the start of the last line.
| : (BACK) ( u fh -- )  USE-FILE 2DROP  FILE 4 + 2@ GO-TO ;
