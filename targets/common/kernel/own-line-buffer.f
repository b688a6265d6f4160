\ For files.f, where there is memory to spare: the line of an included file has a buffer to itself.

LABEL INDIRECT [IF]  HERE EQU line_buffer  514 ALLOT  [THEN]

CREATE NEEDS-W ( -- a ) \ The name that NEEDS is looking for, as a counted string.
  32 ALLOT

SELDOM

12 EQU most_files
| CREATE NESTED ( -- a )  120 ALLOT

\ Programs show the line by trimming the blanks from the whole buffer, so what an earlier line or a
\ driver's reading ahead left there is wiped. Neither reaches past 96 bytes for short lines.
\ They find the line's start in the file by going back SPAN bytes.
| : READ-SOURCE ( -- length )
  LINE-BUFFER 512 LINE-FILE@ (READ-LINE)
  DUP LINE-BYTES @ MAX 96 < IF 97 ELSE 512 THEN  SWAP DUP SPAN ! LINE-BYTES !
  OVER - >R  DUP LINE-BUFFER +  DUP R> BLANK  0 SWAP C! ;

OFTEN
