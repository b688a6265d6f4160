\ Forth 2012's Search-Order word set. A word list is known as a vocabulary is, by what CONTEXT holds.
\ CONTEXT is the first of the order, so vForth's vocabularies work in it. FORTH is always searched last.

' FORTH >BODY CELL+ CONSTANT FORTH-WORDLIST ( -- wid ) \ The word list that holds the system's words.

: (>HERE) ( a u -- a' ) \ Lay a name at HERE as WORD would, without ending a run of fusable words.
  31 MIN  DP @ 1+ SWAP  2 PICK 2 PICK U< IF DUP >R CMOVE> ELSE DUP >R CMOVE THEN
  R> DP @ C!  BL DP @ COUNT + C!  DP @ ;

\ (ORDER) holds the number of lists, and then those after the first. The locals intercept
\ (AMONG-LOCALS), and the dialect (IN-FORTH).
NEEDS FORTH-WORDLIST  NEEDS (SEARCH)  NEEDS (INTERCEPT)
CREATE (ORDER) ( -- a )
  1 , 30 ALLOT
: (NTH-LIST) ( n -- a )
  ?DUP IF CELLS (ORDER) + ELSE CONTEXT THEN ;
: (SEARCH-FROM) ( a wid -- xt count true | false )
  CONTEXT 2@ >R >R  DUP CONTEXT 2! (SEARCH)  R> R> CONTEXT 2! ;
: (IF-ABOVE) ( xt count true a | false a -- xt count true | false )
  OVER IF  3 PICK SWAP U< IF 2DROP DROP 0 THEN  ELSE DROP THEN ;
: (AMONG-LOCALS) ( a -- xt count true | false )
  DROP 0 ;
: (IN-FORTH) ( a -- xt count true | false )
  FORTH-WORDLIST (SEARCH-FROM) ;
\ A vocabulary's chain may run on into its parent's words, which are older than it is.
: (IN-LIST) ( a wid -- xt count true | false )
  DUP FORTH-WORDLIST = IF DROP (IN-FORTH) EXIT THEN  DUP >R @ (FIND) R> (IF-ABOVE) ;
: (LOOK-UP) ( a -- xt count true | false ) \ Search the locals, the search order and FORTH for a counted string.
  DUP (AMONG-LOCALS) IF ROT DROP -1 EXIT THEN
  (ORDER) @ 1 MAX 0 DO
    DUP I (NTH-LIST) @ (IN-LIST) IF  ROT DROP -1  R> R> 2DROP EXIT  THEN
  LOOP
  CONTEXT @ FORTH-WORDLIST = IF DROP 0 ELSE (IN-FORTH) THEN ;
: (BY-ORDER) ( a body -- xt count true | false )
  DROP (LIB#) @ 0= IF  DUP (LOOK-UP) IF ROT DROP -1 EXIT THEN  THEN  [ ' 2FIND ] (FORMER) ;
' 2FIND (INTERCEPT)

\ vForth's colon makes CURRENT the first of the order, and the standard's does not.
NEEDS (LOOK-UP)
: (KEEP-ORDER) ( body "name" -- )
  DROP CONTEXT @ >R  [ ' : ] (FORMER)  R> (LIB#) @ IF DROP ELSE CONTEXT ! THEN ;
' : (INTERCEPT)
: GET-ORDER ( -- widn .. wid1 n ) \ The search order; wid1 is searched first.
  (ORDER) @ BEGIN ?DUP WHILE  1- DUP (NTH-LIST) @ SWAP  REPEAT  (ORDER) @ ;
: SET-ORDER ( widn .. wid1 n -- ) \ Set the search order to at most 16 lists; -1 alone stands for FORTH.
  DUP -1 = IF DROP FORTH-WORDLIST 1 THEN  16 OVER U< 36 ?ERROR
  FORTH-WORDLIST CONTEXT !  DUP (ORDER) !  0 ?DO I (NTH-LIST) ! LOOP ;

NEEDS GET-ORDER
: ONLY ( -- ) \ Search FORTH alone.
  -1 SET-ORDER ;

NEEDS GET-ORDER
: >ORDER ( wid -- ) \ Put a word list in front of the search order.
  >R GET-ORDER R> SWAP 1+ SET-ORDER ;

NEEDS >ORDER
: ALSO ( -- ) \ Repeat the first list of the search order, so that a vocabulary can take its place.
  CONTEXT @ >ORDER ;

NEEDS GET-ORDER
: PREVIOUS ( -- ) \ Take the first list off the search order.
  GET-ORDER DUP 0= 1 ?ERROR  NIP 1- SET-ORDER ;

: GET-CURRENT ( -- wid ) \ The word list that takes new words.
  CURRENT @ ;

NEEDS GET-ORDER
: SET-CURRENT ( wid -- ) \ Put new words in a word list.
  CURRENT ! ;

: WORDLIST ( -- wid ) \ Make an empty word list, in six bytes of the dictionary.
  HERE 0 ,  HERE VOC-LINK @ , VOC-LINK !  0 , ;

NEEDS (LOOK-UP)  NEEDS (>HERE)
: SEARCH-WORDLIST ( a u wid -- 0 | xt 1 | xt -1 ) \ Search one word list; 1 means that the word is immediate.
  >R (>HERE) R> (IN-LIST) DUP IF  DROP $40 AND IF 1 ELSE -1 THEN  THEN ;

NEEDS GET-ORDER  NEEDS .WORD  NEEDS (NAMED?)
: (.LIST) ( wid -- )
  DUP CELL- CFA (NAMED?) IF CELL- CFA THEN .WORD ;
: ORDER ( -- ) \ Print the search order from its first list on, and then the list that takes new words.
  GET-ORDER 0 ?DO (.LIST) LOOP  3 SPACES CURRENT @ (.LIST) ;

NEEDS (LOOK-UP)
: STD-FORTH ( -- ) \ Make FORTH the first of the search order. Unlike FORTH, it is not immediate.
  FORTH-WORDLIST CONTEXT !  (ORDER) @ 1 MAX (ORDER) ! ;

NEEDS GET-ORDER
: STD-VOCABULARY ( "name" -- ) \ As VOCABULARY, but it starts empty, without the words of its parent.
  VOCABULARY  VOC-LINK @  0 OVER CELL- !  0 SWAP CELL+ ! ;

NEEDS (LOOK-UP)  NEEDS (>HERE)
: STD-FIND ( a -- a 0 | xt 1 | xt -1 ) \ As FIND, but by the search order alone.
  DUP COUNT (>HERE) (LOOK-UP) IF  ROT DROP $40 AND IF 1 ELSE -1 THEN  ELSE 0 THEN ;
