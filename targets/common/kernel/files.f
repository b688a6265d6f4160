\ Including text files, a line at a time. The line has a buffer of its own, which nested files share:
\ when one ends, the line that named it is read again.
\
\ The driver supplies (OPEN), (READ-LINE), (BACK), F_CLOSE and NEEDS-F.

LABEL INDIRECT [IF]  HERE EQU line_buffer  514 ALLOT  [THEN]
LABEL line_buffer | CONSTANT LINE-BUFFER ( -- a )
| CREATE LINE-FILE ( -- a )  HERE EQU line_file  0 ,  \ the handle that the line came from, or 0
| VARIABLE LINE-BYTES ( -- a )  \ what the line took in the file

\ The state of each source that a file has interrupted: five cells for each file.
VARIABLE (NEST) ( -- a ) \ Holds 0 unless a file is being included, and more for each nested one.

SELDOM

LABEL Z80N [IF]
| CREATE NESTED ( -- a )  12 EQU most_files  120 ALLOT
[ELSE]
| LABEL nested_sources CONSTANT NESTED ( -- a )
[THEN]

| : NEST ( variable -- )  @ (NEST) @ NESTED + !  2 (NEST) +! ;
| : UNNEST ( variable -- )  -2 (NEST) +!  (NEST) @ NESTED + @ SWAP ! ;

| : ENTER-FILE ( fh -- )
  (NEST) @ [ LABEL most_files 10 * ] LITERAL = IF  F_CLOSE 36 ERROR  THEN
  LINE-FILE NEST  LINE-BYTES NEST  SOURCE-ID NEST  BLK NEST  >IN NEST
  DUP LINE-FILE !  SOURCE-ID !
  [ LABEL Z80N ] [IF]  512 LINE-BYTES !  0 LINE-BUFFER 512 + !
  [ELSE]  0 LABEL last_buffer DUP SAVE-BUFFER !  [THEN] ;

| : LEAVE-FILE ( -- )
  LINE-FILE @ F_CLOSE DROP
  >IN UNNEST  BLK UNNEST  SOURCE-ID UNNEST  LINE-BYTES UNNEST  LINE-FILE UNNEST ;

LABEL Z80N [IF]

\ Programs show the line by trimming the blanks from the whole buffer, so what an earlier line or a
\ driver's reading ahead left there is wiped. Neither reaches past 96 bytes for short lines.
\ They find the line's start in the file by going back SPAN bytes.
| : READ-SOURCE ( -- length )
  LINE-BUFFER 512 LINE-FILE @ (READ-LINE)
  DUP LINE-BYTES @ MAX 96 < IF 97 ELSE 512 THEN  SWAP DUP SPAN ! LINE-BYTES !
  OVER - >R  DUP LINE-BUFFER +  DUP R> BLANK  0 SWAP C! ;

[ELSE]

| : READ-SOURCE ( -- length )
  LINE-BUFFER 512 LINE-FILE @ (READ-LINE) LINE-BYTES !  0 OVER LINE-BUFFER + C! ;

[THEN]

: (REFILL) ( -- f ) \ Make the next line of the included file the input. False at the end of the file.
  READ-SOURCE  LINE-BUFFER @ $BBEF = 3 AND  LABEL line_block INPUT!  \ past a byte-order mark
  512 = IF  BL WORD 35 ERROR  THEN
  LINE-BYTES @ 0= 0= ;

: (UNNEST) ( -- ) \ Close the innermost included file, and go back to the source that it interrupted.
  LEAVE-FILE
  LINE-FILE @ IF  LINE-BYTES @ LINE-FILE @ (BACK)  READ-SOURCE DROP  THEN ;

OFTEN

: F_INCLUDE ( fh -- ) \ Interpret an open file, and close it.
  ENTER-FILE  BEGIN (REFILL) WHILE INTERPRET REPEAT  (UNNEST) ;

: OPEN< ( "file" -- fh ) \ Open a file for reading.
  BL WORD COUNT (OPEN) 43 ?ERROR ;

: INCLUDE ( "file" -- ) \ Interpret a text file.
  OPEN< F_INCLUDE ;

LABEL Z80N [IF]
CREATE NEEDS-W ( -- a ) \ The name that NEEDS is looking for, as a counted string.
  32 ALLOT
[ELSE]
| LABEL needed_name CONSTANT NEEDS-W ( -- a )
[THEN]

: NEEDS ( "name" -- ) \ Load a word from the library, unless it is already defined.
  BL WORD (SEARCH) IF  2DROP EXIT  THEN
  (HERE) NEEDS-W 32 CMOVE  (HERE) C@ 31 MIN NEEDS-W C!  NEEDS-F ;
