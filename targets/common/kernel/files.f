\ Including text files, a line at a time. The line has a buffer of its own, which nested files share:
\ when one ends, the line that named it is read again.
\
\ The driver supplies (OPEN), (READ-LINE), (BACK), F_CLOSE and NEEDS-F.

LABEL line_buffer | CONSTANT LINE-BUFFER ( -- a )

\ The second cell holds the handle that the line came from, or 0, and the third what it took in the file.
CREATE (NEST) ( -- a ) \ Holds 0 unless a file is being included, and more for each nested one.
  0 ,  HERE EQU line_file  0 ,  0 ,
| LABEL line_file CONSTANT LINE-FILE ( -- a )
| LABEL line_file CELL+ CONSTANT LINE-BYTES ( -- a )

LABEL lends_buffer [IF]  INCLUDE lent-line-buffer.f  [ELSE]  INCLUDE own-line-buffer.f  [THEN]

SELDOM

\ NESTED keeps the state of each source that a file has interrupted: five cells for each file.
| : NEST ( variable -- )  @ (NEST) @ NESTED + !  2 (NEST) +! ;
| : UNNEST ( variable -- )  -2 (NEST) +!  (NEST) @ NESTED + @ SWAP ! ;

| : ENTER-FILE ( fh -- )
  (NEST) @ [ LABEL most_files 10 * ] LITERAL = IF  F_CLOSE 36 ERROR  THEN
  LINE-FILE NEST  LINE-BYTES NEST  SOURCE-ID NEST  BLK NEST  >IN NEST
  DUP LINE-FILE !  SOURCE-ID !
  [ LABEL lends_buffer ] [IF]  0 LABEL last_buffer DUP SAVE-BUFFER !
  [ELSE]  512 LINE-BYTES !  0 LINE-BUFFER 512 + !  [THEN] ;

| : LEAVE-FILE ( -- )
  LINE-FILE@ F_CLOSE DROP
  >IN UNNEST  BLK UNNEST  SOURCE-ID UNNEST  LINE-BYTES UNNEST  LINE-FILE UNNEST ;

: (REFILL) ( -- f ) \ Make the next line of the included file the input. False at the end of the file.
  READ-SOURCE  LINE-BUFFER @ $BBEF = 3 AND  LABEL line_block INPUT!  \ past a byte-order mark
  512 = IF  NEXT-NAME 35 ERROR  THEN
  LINE-BYTES @ 0> ;

: (UNNEST) ( -- ) \ Close the innermost included file, and go back to the source that it interrupted.
  LEAVE-FILE
  LINE-FILE@ IF  LINE-BYTES @ LINE-FILE@ (BACK)  READ-SOURCE DROP  THEN ;

: OPEN< ( "file" -- fh ) \ Open a file for reading.
  NEXT-NAME COUNT (OPEN) 43 ?ERROR ;

\ True, with the name in NEEDS-W, unless the next word is defined.
| : WANTED? ( "name" -- f )
  NEXT-NAME (SEARCH) IF  2DROP 0 EXIT  THEN
  (HERE) NEEDS-W 32 CMOVE  (HERE) C@ 31 MIN DUP NEEDS-W C! ;

OFTEN

: F_INCLUDE ( fh -- ) \ Interpret an open file, and close it.
  ENTER-FILE  BEGIN (REFILL) WHILE INTERPRET REPEAT  (UNNEST) ;

: INCLUDE ( "file" -- ) \ Interpret a text file.
  OPEN< F_INCLUDE ;

: NEEDS ( "name" -- ) \ Load a word from the library, unless it is already defined.
  WANTED? IF NEEDS-F THEN ;
