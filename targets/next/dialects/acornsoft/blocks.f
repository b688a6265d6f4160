\ Blocks of 1024 bytes, each of which is the vForth screen of the same number.
\
\   buffer   | number, with bit 15 set if updated | 1024 bytes | two zero bytes |
\
\ The two buffers take the place of four of the kernel's, and are read and written through what is left.

PRIVATE
LIMIT @ 4 516 * - CONSTANT BUFFER-AREA ( -- a )
BUFFER-AREA LIMIT PATCH

$7FFF CONSTANT UNUSED-BUFFER ( -- n )
#SEC 2/ CONSTANT #SCREENS ( -- n )
VARIABLE CHOSEN-FIRST ( -- a )  \ what FIRST was set to; below it lie other things

PUBLIC
1024 CONSTANT B/BUF ( -- n ) \ The bytes in a block.
1 CONSTANT B/SCR ( -- n ) \ The blocks in a screen.
1028 CONSTANT BUFSZ ( -- n ) \ The bytes in a buffer.
2 CONSTANT MINBUF ( -- n ) \ The number of buffers at the start.
0 CONSTANT FIRST ( -- a ) \ The first buffer.
0 CONSTANT LIMIT ( -- a ) \ The address past the last buffer.
VARIABLE #BUF ( -- a ) \ Holds the number of buffers that SETBUF is to make.
VARIABLE USE ( -- a ) \ Holds the buffer to be reused next.
VARIABLE PREV ( -- a ) \ Holds the buffer last asked for.
VARIABLE OFFSET ( -- a ) \ Holds a number that is added to the block asked for.

: EMPTY-BUFFERS ( -- ) \ Forget the blocks in memory, without writing them.
  ITS FIRST CHOSEN-FIRST @ - 25 ITS ?ERROR
  ITS LIMIT ITS FIRST DO  I BUFSZ ERASE  UNUSED-BUFFER I !  BUFSZ +LOOP
  ITS FIRST DUP USE ! ITS PREV ! ;

: SETBUF ( -- ) \ Make as many empty buffers as #BUF holds. More than two come out of the dictionary.
  #BUF @ MINBUF MAX  DUP #BUF !
  DUP SP@ PAD - BUFSZ / > OVER MINBUF > AND 25 ITS ?ERROR
  DUP BUFSZ *  SWAP MINBUF = IF BUFFER-AREA ELSE HERE OVER ALLOT THEN
  DUP CHOSEN-FIRST !  DUP [ OURS FIRST >BODY ] LITERAL !  + [ OURS LIMIT >BODY ] LITERAL !
  ITS EMPTY-BUFFERS ;
: INITBUF ( -- ) \ Go back to two empty buffers.
  MINBUF #BUF ! SETBUF ;

: +BUF ( buffer -- buffer' f ) \ The next buffer in the ring. f is 0 if it is the one in PREV.
  BUFSZ +  DUP ITS LIMIT = IF DROP ITS FIRST THEN  DUP ITS PREV @ = 1+ ;

PRIVATE
: ?SCREEN ( n -- n )  DUP #SCREENS U< 0= 6 ?ERROR ;

\ vForth has no block 0, so screen 0 is kept in its last screen.
: FIRST-HALF ( n -- block )  ?SCREEN ?DUP 0= IF #SCREENS THEN 2* ;

: MOVE-HALF ( a block read? -- )
  IF  BLOCK SWAP B/BUF CMOVE  ELSE  BUFFER B/BUF CMOVE UPDATE FLUSH  THEN ;

PUBLIC
VECTORS VECTOR R/W ( a n f -- ) \ Read block n to a if f is true, else write it; by default, DR/W.
: DR/W ( a n f -- ) \ Read or write a screen of the block file.
  >R FIRST-HALF  2DUP R@ MOVE-HALF  1+ SWAP B/BUF + SWAP R> MOVE-HALF ;
OURS DR/W OURS R/W BY-DEFAULT
: DISK ( -- ) \ Make R/W use the block file.
  [ OURS DR/W ] LITERAL [ OURS R/W ] LITERAL RUNS ;

VECTORS VECTOR UPDATE ( -- ) \ Mark the block last asked for as changed; by default, (UPDATE).
: (UPDATE) ( -- ) \ Mark the block last asked for as changed.
  ITS PREV @  DUP @ UNUSED-BUFFER - IF  DUP @ $8000 OR OVER !  THEN DROP ;
OURS (UPDATE) OURS UPDATE BY-DEFAULT

PRIVATE
: BLOCK# ( buffer -- n )  @ $7FFF AND ;
: SAVE-BUFFER ( buffer -- )
  DUP @ 0< IF  DUP CELL+ OVER BLOCK# 0 ITS R/W  DUP BLOCK# OVER !  THEN DROP ;

: RESIDENT ( n -- buffer | 0 )
  ITS PREV @ BEGIN  2DUP BLOCK# = IF NIP EXIT THEN  ITS +BUF 0= UNTIL  2DROP 0 ;
: FREE-BUFFER ( -- buffer )
  ITS USE @ DUP ITS PREV @ = IF ITS +BUF DROP THEN
  DUP SAVE-BUFFER  UNUSED-BUFFER OVER !  DUP ITS +BUF DROP ITS USE ! ;

: FIND-BUFFER ( n read? -- a )
  ITS FIRST CHOSEN-FIRST @ - 25 ITS ?ERROR
  >R ITS OFFSET @ + ?SCREEN  DUP RESIDENT ?DUP IF NIP ELSE
    FREE-BUFFER  R@ IF 2DUP CELL+ SWAP 1 ITS R/W THEN  TUCK !
  THEN  R> DROP  DUP ITS PREV ! CELL+ ;

PUBLIC
: BUFFER ( n -- a ) \ The address of a buffer for block n, without reading the block.
  0 FIND-BUFFER ;
: BLOCK ( n -- a ) \ The address of block n in a buffer, read if it is not there.
  -1 FIND-BUFFER ;
: SAVE-BUFFERS ( -- ) \ Write every changed block.
  ITS LIMIT CHOSEN-FIRST @ DO I SAVE-BUFFER BUFSZ +LOOP ;
: FLUSH ( -- ) \ Write every changed block, and empty the buffers.
  SAVE-BUFFERS ITS EMPTY-BUFFERS ;

: (LINE) ( line screen -- a 64 ) \ The text of a line, counted from the top of a screen.
  SWAP L/SCR /MOD ROT + ITS BLOCK  SWAP C/L * +  C/L ;
: .LINE ( line screen -- ) \ Print a line of a screen, without its trailing blanks.
  ITS (LINE) -TRAILING TYPE ;
: LIST ( screen -- ) \ Print a screen, make it the current one, and select decimal.
  DUP ITS BLOCK DROP  DECIMAL  CR ." SCR " DUP . ." &" DUP H.  SCR !
  L/SCR 0 DO  CR I 3 .R SPACE  I SCR @ ITS .LINE  LOOP CR ;
: INDEX ( first last -- ) \ Print the top line of each screen in a range.
  OVER MAX 1+ SWAP DO  CR I 3 .R SPACE  0 I ITS .LINE  LOOP CR ;
: TRIAD ( screen -- ) \ On a new page, list the three screens from a multiple of three that include this one.
  12 SEND  3 / 3 * 3 BOUNDS DO I ITS LIST LOOP ;

PRIVATE
: BLANK-SCREEN? ( n -- f )  0 SWAP ITS BLOCK 1024 BOUNDS DO I C@ OR LOOP  $DF AND 0= ;
: LOAD-EDITOR ( -- )  [ OURS PROGRAM >BODY ] LITERAL FILL-IN ;

PUBLIC
\ The kernel interprets from its own buffers, so changes are written first.
: LOAD ( screen -- ) \ Interpret a screen. While screen 3 is blank, it stands for the editor.
  DUP 3 = IF  3 BLANK-SCREEN? IF DROP LOAD-EDITOR EXIT THEN  THEN
  SAVE-BUFFERS  ITS OFFSET @ + ?SCREEN LOAD ;
