\ Reading a line from the keyboard, and words from the input: the terminal, a file's line or a screen.

SELDOM

\ Acts on a key that edits the line or means nothing, given the length so far.
| : PRINTABLE? ( u c -- u c true | u' false )
  DUP LABEL delete_key C@ = OVER 8 = OR IF  DROP  DUP IF  1-  8 EMIT SPACE 8 EMIT  THEN  0 EXIT  THEN
  DUP BL < IF  DROP 0  ELSE  DUP EMIT -1  THEN ;

OFTEN

: ACCEPT ( a u -- u' ) \ Read a line of up to u characters from the keyboard. A zero byte follows it.
  >R 0
  BEGIN DUP R@ < WHILE  CURS KEY DUP 13 - WHILE
    PRINTABLE? IF  >R 2DUP + R> SWAP C!  1+  THEN
  REPEAT DROP THEN
  R> DROP  SPACE  TUCK + 0 SWAP C!  DUP SPAN ! ;

: QUERY ( -- ) \ Read a line of up to 80 characters from the keyboard, for INTERPRET.
  TIB @ 80 ACCEPT DROP  >IN OFF ;

\ Fetching the source must not change the buffer that UPDATE marks.
| : SOURCE-BLOCK ( -- a )  PREV@  BLK@ BLOCK  SWAP PREV ! ;
' SOURCE-BLOCK EQU xt_source_block

SELDOM

| : IN-SCREEN? ( -- f )  BLK@ DUP LABEL line_block = 0= AND ;

\ At a zero byte: a screen goes on after a stray one, and into its next block.
| : MORE? ( -- f )
  IN-SCREEN? DUP IF DROP
    >IN @ B/BUF < IF  1 >IN +!  -1 EXIT  THEN
    [ LABEL BLOCKS_PER_SCREEN 1 > ] [IF]  BLK@ 1+ B/SCR MOD  DUP IF  1 BLK +!  >IN OFF  THEN  [ELSE] 0 [THEN]
  THEN ;

OFTEN

\ The text up to the delimiter, as a counted string at HERE. Only a string spans two blocks.
| : TAKE ( c -- a )
  0 (HERE) C!
  BEGIN  DUP (SOURCE) (SCAN) -ROT (APPEND)  WHILE  DUP BL - WHILE  MORE? 0= UNTIL THEN THEN
  DROP (HERE) ;

: WORD ( c -- a ) \ Skip delimiters, then copy the text up to the next one to HERE, as a counted string.
  BEGIN  DUP (SOURCE) (SKIP) WHILE  MORE? 0= UNTIL THEN
  TAKE  DUP C@ 0= IF  1 OVER !  THEN ;  \ at the end of the input, the word is one zero byte

| : NEXT-NAME ( "name" -- a )  BL WORD ;

SELDOM

: CHAR ( "word" -- c ) \ The first character of the next word.
  NEXT-NAME 1+ C@ ;

: ( ( "text<paren>" -- ) \ Skip a comment, up to the closing bracket or the end of the line.
  BEGIN  [CHAR] ) (SOURCE) (SCAN) NIP NIP WHILE  MORE? 0= UNTIL THEN ; IMMEDIATE

: \ ( "text" -- ) \ Skip the rest of the line.
  IN-SCREEN? IF  >IN @ 2- 0 MAX  C/L 1- OR 1+ >IN !
  ELSE  0 (SOURCE) (SCAN) DROP 2DROP  THEN ; IMMEDIATE

OFTEN
