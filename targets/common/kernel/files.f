\ Including text files, a line at a time. The line has a buffer of its own, which nested files share:
\ when one ends, the line that named it is read again.
\
\ The driver supplies (OPEN), (READ-LINE), (BACK), F_CLOSE and NEEDS-F.

LABEL line_buffer | CONSTANT LINE-BUFFER ( -- a )
| CREATE LINE-FILE ( -- a )  HERE EQU line_file  0 ,  \ the handle that the line came from, or 0
| VARIABLE LINE-BYTES ( -- a )  \ what the line took in the file

LABEL lends_buffer [IF]  INCLUDE lent-line-buffer.f  [ELSE]  INCLUDE own-line-buffer.f  [THEN]

\ NESTED keeps the state of each source that a file has interrupted: five cells for each file.
VARIABLE (NEST) ( -- a ) \ Holds 0 unless a file is being included, and more for each nested one.

SELDOM

| : NEST ( variable -- )  @ (NEST) @ NESTED + !  2 (NEST) +! ;
| : UNNEST ( variable -- )  -2 (NEST) +!  (NEST) @ NESTED + @ SWAP ! ;

| : ENTER-FILE ( fh -- )
  (NEST) @ [ LABEL most_files 10 * ] LITERAL = IF  F_CLOSE 36 ERROR  THEN
  LINE-FILE NEST  LINE-BYTES NEST  SOURCE-ID NEST  BLK NEST  >IN NEST
  DUP LINE-FILE !  SOURCE-ID !
  [ LABEL lends_buffer ] [IF]  0 LABEL last_buffer DUP SAVE-BUFFER !
  [ELSE]  512 LINE-BYTES !  0 LINE-BUFFER 512 + !  [THEN] ;

| : LEAVE-FILE ( -- )
  LINE-FILE @ F_CLOSE DROP
  >IN UNNEST  BLK UNNEST  SOURCE-ID UNNEST  LINE-BYTES UNNEST  LINE-FILE UNNEST ;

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

: NEEDS ( "name" -- ) \ Load a word from the library, unless it is already defined.
  BL WORD (SEARCH) IF  2DROP EXIT  THEN
  (HERE) NEEDS-W 32 CMOVE  (HERE) C@ 31 MIN NEEDS-W C!  NEEDS-F ;
