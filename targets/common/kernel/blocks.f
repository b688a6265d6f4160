\ Blocks, and the screens made of them. The buffers from FIRST to LIMIT are reused in turn.
\
\   buffer   | block number, with bit 15 set if updated; 0 if empty | 512 bytes | two zero bytes |

LABEL BLOCK_COUNT CONSTANT #SEC ( -- n ) \ The highest block number.
LABEL BUFFER_LIMIT LABEL first_block_buffer - 516 / CONSTANT #BUFF ( -- n ) \ The number of block buffers.

| : BLOCK# ( buffer -- n )  @ $7FFF AND ;

: +BUF ( buffer -- buffer' f ) \ The next buffer in the ring. f is false if it is the one in PREV.
  516 +  DUP LIMIT @ = IF DROP FIRST @ THEN  DUP PREV@ - ;

SELDOM

: EMPTY-BUFFERS ( -- ) \ Forget the blocks in memory, without writing them.
  FIRST @ LIMIT @  [ LABEL lends_buffer ] [IF] LINE-FILE@ IF 516 - THEN [THEN]  OVER - ERASE ;

\ The mark goes only after the write, so a failed one loses nothing.
| : SAVE-BUFFER ( buffer -- )
  DUP @ 0< IF  DUP CELL+ OVER BLOCK# 0 R/W  DUP BLOCK# OVER !  THEN DROP ;

: FLUSH ( -- ) \ Write every changed block.
  LIMIT @ FIRST @ DO  I SAVE-BUFFER  516 +LOOP ;

| : FREE-BUFFER ( -- buffer )
  [ LABEL lends_buffer ] [IF]
    USED @ BEGIN  DUP PREV@ =  OVER LABEL last_buffer = LINE-FILE@ AND OR WHILE  +BUF DROP  REPEAT
  [ELSE]
    USED @ DUP PREV@ = IF +BUF DROP THEN
  [THEN]
  DUP SAVE-BUFFER  0 OVER !  DUP +BUF DROP USED ! ;

OFTEN

| : ?BLOCK ( n -- n )  DUP 1- #SEC U< 0= 6 ?ERROR ;

| : RESIDENT ( n -- buffer | 0 )
  PREV@ BEGIN  2DUP BLOCK# = IF NIP EXIT THEN  +BUF 0= UNTIL  2DROP 0 ;

: BUFFER ( n -- a ) \ The address of a buffer for block n, without reading the block.
  ?BLOCK DUP RESIDENT ?DUP IF NIP ELSE FREE-BUFFER TUCK ! THEN
  DUP PREV !  CELL+ ;

: BLOCK ( n -- a ) \ The address of block n in a buffer, read from storage if it is not there.
  DUP LABEL line_block = LINE-FILE@ AND IF  DROP LINE-BUFFER EXIT  THEN
  OFFSET @ + ?BLOCK
  DUP RESIDENT 0= IF  DUP FREE-BUFFER  2DUP CELL+ SWAP 1 R/W  !  THEN
  BUFFER ;

SELDOM

: (LINE) ( line screen -- a u ) \ The text of a line, counted from the top of a screen.
  B/SCR * >R  C/L M* B/BUF FM/MOD  R> + BLOCK +  C/L ;

: .LINE ( line screen -- ) \ Print a line of a screen, without its trailing blanks.
  (LINE) -TRAILING TYPE ;

: LIST ( screen -- ) \ Print a screen, and make it the current one.
  DECIMAL  CR ." Scr# " DUP .  SCR !
  L/SCR 0 DO  CR I 3 .R SPACE  I SCR @ .LINE  ?TERMINAL IF LEAVE THEN  LOOP CR ;

: INDEX ( first last -- ) \ Print the top line of each screen in a range.
  1+ SWAP ?DO  CR I 3 .R SPACE  0 I .LINE  ?TERMINAL IF LEAVE THEN  LOOP CR ;

: --> ( -- ) \ Go on loading at the top of the next screen.
  ?LOADING  0  BLK@ B/SCR 1- OR 1+  INPUT! ; IMMEDIATE

OFTEN

\ Reading one word from a screen takes up to 36 bytes of the return stack.
| : LOAD-FROM ( offset block -- )
  RP@ S0 @ - 36 U< 36 ?ERROR
  ?BLOCK  INPUT@ >R >R  INPUT! INTERPRET  R> R> INPUT! ;

: LOAD ( screen -- ) \ Interpret a screen. On the 48K, a negative number stands for a stream.
  [ LABEL on_next 0= ] [IF]  DUP 0< IF LOAD- EXIT THEN  [THEN]
  0 SWAP B/SCR * LOAD-FROM ;
