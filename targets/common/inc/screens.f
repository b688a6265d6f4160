\ Whole screens, and the words under the line editor. SCR holds the current screen.

: LINE ( n -- a ) \ The address of line n of the current screen.
  DUP L/SCR U< 0= 3 ?ERROR  SCR @ (LINE) DROP ;

NEEDS LINE
: -MOVE ( a n -- ) \ Copy a line's worth of text from a to line n of the current screen.
  LINE C/L CMOVE UPDATE ;

NEEDS (?ROOM)
: TEXT ( c "text<c>" -- ) \ Put the input up to c in PAD, as a counted string padded to a whole line.
  WORD DUP 1+ C@ 0= IF 0 OVER C! THEN  DUP C@ C/L MAX (?ROOM)
  PAD OVER C@ 1+ CMOVE>  PAD COUNT TUCK + C/L ROT - 0 MAX BLANK ;

: .PAD ( -- ) \ Print the counted string in PAD.
  PAD COUNT TYPE ;

: SAVE ( -- ) \ Mark the block last used as changed, and write every changed block.
  UPDATE FLUSH ;

: WIPE ( -- ) \ Fill the current screen with blanks.
  SCR @ B/SCR * B/SCR BOUNDS DO I BLOCK B/BUF BLANK UPDATE LOOP ;

: BCOPY ( n1 n2 -- ) \ Copy screen n1 over screen n2, which becomes the current one.
  B/SCR 0 DO
    OVER B/SCR * I + BLOCK  OVER B/SCR * I + BLOCK  B/BUF CMOVE UPDATE
  LOOP SCR ! DROP ;

\ The Next keeps a file's line in a buffer of its own, which holds this very text.
NEEDS MARK
(SOURCE) BLK @ B/SCR 1- = AND CONSTANT (FILE-LINE) ( -- a )
: (WORD-START) ( a end -- start )
  BEGIN DUP WHILE 2DUP + 1- C@ BL > WHILE 1- REPEAT THEN NIP ;
: (POINT-AT) ( a u end -- )
  OVER MIN >R  OVER R> -TRAILING NIP >R  OVER R@ (WORD-START) >R
  OVER R@ TYPE  OVER R@ + I' R@ - MARK
  SWAP I' + SWAP I' - -TRAILING TYPE
  CR R> 4 + SPACES [CHAR] ^ EMIT  R> DROP ;
: WHERE ( >in blk -- ) \ Show the word at which LOAD or INCLUDE failed, from the two cells that ERROR left.
  >R >R ?STACK R> R>  \ an error at the prompt leaves nothing
  DUP B/SCR < IF DROP  ." Included file"
    (FILE-LINE) IF CR 4 SPACES (FILE-LINE) 0 ENCLOSE NIP NIP ROT (POINT-AT)
    ELSE DROP THEN EXIT THEN
  BASE @ >R DECIMAL
  B/SCR /MOD DUP SCR !  ." Screen# " . CR
  B/BUF * + 2- 0 MAX C/L /MOD  DUP 3 .R SPACE
  SCR @ (LINE) ROT 2+ (POINT-AT)  R> BASE ! ;
