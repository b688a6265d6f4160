\ Names in the dictionary. The Next, whose names are in the heap, has its own
\ versions of some of these.

: (NAMED?) ( xt -- f ) \ True if the address is the xt of a word with a header.
  DUP 0 +ORIGIN - HERE 0 +ORIGIN - U< 0= IF DROP 0 EXIT THEN
  DUP <NAME  2DUP DUP C@ $1F AND + 3 + =  ROT 3 - C@ $7F > AND
  OVER 1 TRAVERSE 1+ @ ROT U< AND ;
: (LINK>NFA) ( link -- nfa ) \ The name field that a link points at.
  ;

: (UNSTUB) ( pfa -- a ) \ The thread of a colon word.
  ;

: (VEIL) ( xt -- xt ) \ Hide a word, or show it again, so that it can be redefined without a notice.
  DUP <NAME $20 TOGGLE ;

: (RENAME) ( "old" "new" -- ) \ Overwrite a name, as RENAME does, without telling the search.
  ' <NAME  BL WORD  2DUP C@ SWAP C@ $1F AND - 14 ?ERROR
  COUNT >R OVER 1+ R@ CMOVE  R> + DUP C@ $80 OR SWAP C! ;

NEEDS (RENAME)
: RENAME ( "old" "new" -- ) \ Give a word another name of the same length.
  (RENAME) ;

NEEDS (NAMED?)
: .WORD ( xt -- ) \ Print the name of a word, or its address if it has none.
  DUP (NAMED?) IF
    DUP <NAME DUP 1+ C@ $A0 - IF ID. DROP EXIT THEN DROP THEN
  BASE @ SWAP HEX [CHAR] $ EMIT U. BASE ! ;

: .VOCAB ( a -- ) \ Print the name of a vocabulary, given as CONTEXT holds it.
  CELL- NFA ID. ;

NEEDS .VOCAB
: ?VOCAB ( -- ) \ Print the CURRENT and CONTEXT vocabularies, then all that exist.
  CR ." Current  " CURRENT @ .VOCAB
  CR ." Context  " CONTEXT @ .VOCAB
  CR ." Voc-Link " VOC-LINK BEGIN @ ?DUP WHILE DUP CELL- .VOCAB REPEAT ;

: (YOURS) ( "name" -- ) \ In a sealed library, compile the next word as the user's own text would.
  (LIB#) @  0 (LIB#) !  ' ,  (LIB#) ! ; IMMEDIATE
