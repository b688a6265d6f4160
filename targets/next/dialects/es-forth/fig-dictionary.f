\ fig-FORTH's dictionary, input and screens, where they differ from vForth's.

\ Vocabularies. In fig a vocabulary also sees the words that its parent gets later. So its oldest header
\ is a blank anchor, whose link is pointed at the parent's newest word whenever it is selected.
\
\   CONTEXT ->  | newest header | the vocabulary before | 0 | parent | anchor |

: (OURS?) ( vocabulary -- f )  4 + @ 0= ;
: (SELECT) ( vocabulary -- )
  DUP CONTEXT !
  BEGIN DUP (ROOT) - OVER (OURS?) AND WHILE  DUP 6 + @  TUCK @ SWAP 8 + @ FAR CELL+ !  REPEAT DROP ;
: (ANCHOR) ( -- header )
  6 SKIP-HP-PAGE  HP@  6 HP +!
  $A0A1 OVER FAR !  HERE CURRENT @ @ 2 PICK FAR CELL+ 2! ;

: VOCABULARY ( "name" -- ) \ Define a word that makes a new vocabulary the first to be searched.
  CREATE  $A081 ,  (ANCHOR) DUP ,  HERE VOC-LINK @ , VOC-LINK !  0 ,  CURRENT @ , ,
  DOES> CELL+ (SELECT) ;

: FORTH ( -- ) \ Search the dialect's own vocabulary first.
  (ES) ; IMMEDIATE

VARIABLE FENCE ( -- a ) \ Holds the address below which FORGET refuses to work.

: FORGET ( "name" -- ) \ Remove a word and everything defined after it.
  (PEEK) IF DROP FENCE @ U< 21 ?ERROR THEN  FORGET
  CONTEXT @ DUP (OURS?) IF (SELECT) ELSE DROP ES-FORTH THEN
  (PM-RAM) @ HERE U< 0= IF (HIDE-PLAYERS) THEN
  (USER-FONT) @ HERE U< 0= IF (DROP-FONT) THEN
  HERE [ ' (CUT-BACK) >BODY ] LITERAL @ U< IF (SEAL) THEN ;

: VLIST ( -- ) \ List the words of the CONTEXT vocabulary, then vForth's.
  WORDS  CONTEXT @  [ ' VFORTH >BODY @ , ] WORDS  CONTEXT ! ;

\ Screens and input

32 USER IN ( -- a ) \ Holds the offset of the unread part of the input.
58 USER USE ( -- a ) \ Holds the block buffer to be reused next.
FIRST @ CONSTANT FIRST ( -- a ) \ The address of the first block buffer.
LIMIT @ CONSTANT LIMIT ( -- a ) \ The address past the last block buffer.

: DR0 ( -- ) \ Use the blocks from the start of the block file.
  0 OFFSET ! ;
: DR1 ( -- ) \ Use the blocks from 2000 on.
  2000 OFFSET ! ;

: +ORIGIN ( n -- a ) \ The address n bytes into the table of start-up values.
  DUP 16 = IF DROP $2E THEN +ORIGIN ;

: EXPECT ( a u -- ) \ Read a line of up to u characters from the keyboard. A zero byte follows it.
  ACCEPT DROP ;

: WORD ( c "text" -- ) \ Copy the input up to the delimiter to HERE, as a counted string that blanks follow.
  WORD COUNT + 2 BLANK ;

: (.") ( -- ) \ Print the counted string that follows in the thread, and step over it.
  R> COUNT 2DUP + >R TYPE ;

: DUMP ( a u -- ) \ Print u bytes of memory, eight to a line, in the current base.
  0 ?DO  I 7 AND 0= IF CR DUP 0 5 D.R SPACE THEN  COUNT 4 .R  LOOP DROP CR ;

\ Defining words

: <BUILDS ( "name" -- ) \ Define a word for DOES> to give a meaning to.
  0 CONSTANT ;
: DOES> ( -- ) \ Start what the children of a defining word do, given the address after their first cell.
  [COMPILE] DOES> COMPILE 2+ ; IMMEDIATE

: ;CODE ( -- ) \ End a defining word. Z80 code for its children follows.
  [COMPILE] ;CODE SMUDGE ; IMMEDIATE

: VARIABLE ( x "name" -- ) \ Define a word that gives the address of a cell, which starts as x.
  CREATE , ;

\ The code field calls EXECUTE, which takes the return address and so runs the body.
: CREATE ( "name" -- ) \ Lay a smudged header whose body is Z80 code. SMUDGE ends it.
  CREATE  [ ' EXECUTE ] LITERAL HERE CELL- !  SMUDGE ;

\ Searching gives parameter fields

: (FOUND) ( xt count true | false -- pfa count 1 | 0 )  DUP IF DROP SWAP >BODY SWAP 1 THEN ;

: -FIND ( "name" -- pfa count 1 | 0 ) \ Search for the next word of the input.
  -FIND (FOUND) ;
: (FIND) ( a nfa -- pfa count 1 | 0 ) \ Search for a counted string, from a name field on.
  DUP ?IN_MMU7 IF MMU7@ <FAR THEN
  OVER SWAP (FIND) IF ROT DROP -1 ELSE [ ' VFORTH >BODY @ >BODY CELL+ ] LITERAL @ (FIND) THEN (FOUND) ;

CODE R ( -- x ) \ Copy the top of the return stack.
  JP ' R@ AA, C;
CODE ;S ( -- ) \ End a colon word, or the loading of a screen.
  JP ' EXIT AA, C;
CODE BLANKS ( a u -- ) \ Set u bytes to blanks.
  JP ' BLANK AA, C;

: SP! ( x.. -- ) \ Empty the data stack.
  S0 @ SP! ;
: RP! ( -- ) \ Empty the return stack.
  R>  R0 @ RP!  >R ;
