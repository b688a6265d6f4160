\ Forth 2012's Programming-Tools word set. An open IF or BEGIN takes two cells of the stack.

: AHEAD ( -- ) \ Skip what follows, up to THEN.
  COMPILE BRANCH HERE 0 , 2 ; IMMEDIATE

: CS-PICK ( u -- ) \ Copy the open BEGIN at depth u to the top of the control-flow stack.
  2* 1+ DUP >R PICK R> PICK ;

NEEDS ROLL
: CS-ROLL ( u -- ) \ Move the open IF or BEGIN at depth u to the top of the control-flow stack.
  2* 1+ DUP >R ROLL R> ROLL ;

: N>R ( x1 .. xn n -- ) \ Move n cells and their count to the return stack.
  R> OVER BEGIN ?DUP WHILE  >R ROT R> SWAP >R 1-  REPEAT  SWAP >R >R ;

: NR> ( -- x1 .. xn n ) \ Take back what N>R moved.
  R> R> SWAP OVER BEGIN ?DUP WHILE  R> SWAP >R -ROT R> 1-  REPEAT  >R ;

\ $C3 is the Z80's jump, which leaves the return stack as the word expects it.
: ALIAS ( xt "name" -- ) \ Define a word that runs xt.
  CODE $C3 C, , SMUDGE ;

NEEDS ALIAS  NEEDS PARSE-NAME
: SYNONYM ( "new" "old" -- ) \ Give a word a second name.
  >IN @ >R  PARSE-NAME 2DROP  -FIND 0= 0 ?ERROR
  >IN @ R> >IN ! >R  SWAP ALIAS  $40 AND IF IMMEDIATE THEN  R> >IN ! ;

\ A name token is a header, as a link holds it.
NEEDS (LINK>NFA)
CREATE (NAME-TEXT) ( -- a )
  31 ALLOT
: NAME>STRING ( nt -- a u ) \ A word's name, in a buffer that the next call uses again.
  (LINK>NFA) COUNT $1F AND  TUCK (NAME-TEXT) SWAP CMOVE
  (NAME-TEXT) SWAP  2DUP + 1- $80 TOGGLE ;

NEEDS (LINK>NFA)
: NAME>INTERPRET ( nt -- xt ) \ The xt of a word, given its name token.
  (LINK>NFA) PFA CFA ;

NEEDS NAME>INTERPRET
: NAME>COMPILE ( nt -- x xt ) \ Running xt on x does what compiling the word does.
  DUP NAME>INTERPRET  SWAP (LINK>NFA) C@ $40 AND
  IF [ ' EXECUTE ] LITERAL ELSE [ ' COMPILE, ] LITERAL THEN ;

NEEDS NAME>INTERPRET
: (FINDABLE?) ( nt -- f )
  (LINK>NFA) DUP C@ $20 AND 0=  SWAP 1+ C@ $A0 - AND ;
: TRAVERSE-WORDLIST ( x.. xt wid -- x.. ) \ Run xt ( x.. nt -- x.. f ) on a list's words, newest first, until f is 0.
  @ BEGIN DUP WHILE
    DUP (FINDABLE?) IF  2DUP >R >R SWAP EXECUTE  R> R> ROT 0= IF 2DROP EXIT THEN  THEN
    (LINK>NFA) 1 TRAVERSE 1+ @
  REPEAT 2DROP ;

NEEDS DEPTH
: STD-.S ( -- ) \ Print the depth in angle brackets, and then the stack, deepest cell first.
  [CHAR] < EMIT DEPTH 0 .R [CHAR] > EMIT SPACE
  DEPTH 0 MAX BEGIN ?DUP WHILE  DUP PICK . 1-  REPEAT ;

NEEDS (LOOK-UP)
: STD-[DEFINED] ( "name" -- f ) \ As [DEFINED], but by the search order alone.
  BL WORD (LOOK-UP) DUP IF NIP NIP THEN ; IMMEDIATE

NEEDS STD-[DEFINED]
: STD-[UNDEFINED] ( "name" -- f ) \ As [UNDEFINED], but by the search order alone.
  [COMPILE] STD-[DEFINED] 0= ; IMMEDIATE
