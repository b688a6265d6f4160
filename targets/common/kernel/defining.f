\ Making words, and finding one's way around them.

: LATEST ( -- nfa ) \ The name field of the newest word of the CURRENT vocabulary.
  CURRENT@ @ >NFA ;

: NFA ( pfa -- nfa ) \ The name field of the word with this body.
  CFA <NAME ;

: LFA ( pfa -- lfa ) \ The link field of the word with this body.
  NFA >LINK ;

: SMUDGE ( -- ) \ Hide the newest word from searches, or show it again.
  LATEST $20 TOGGLE ;

: IMMEDIATE ( -- ) \ Make the newest word run even while compiling.
  LATEST DUP C@ $40 OR SWAP C! ;

| : RUNS ( a -- )  LATEST PFA CELL- ! ;

: (;CODE) ( -- ) \ Make the newest word call the machine code that follows, and leave the defining word.
  R> RUNS ;

: _DOES>_ ( -- ) \ Make the newest word run the thread that follows, and leave the defining word.
  R> RUNS ;

| : .REDEFINED ( xt -- )  <NAME ID. 4 MESSAGE SPACE ;

SELDOM

LABEL has_fuser [IF]
| : STOP-FUSING ( -- )  LABEL fuse_first OFF ;
[THEN]

: CODE ( "name" -- ) \ Lay a smudged header. Machine code follows, and SMUDGE ends it.
  NEXT-NAME  DUP NAME? 0= 19 ?ERROR
  (SEARCH) IF DROP AWAY .REDEFINED THEN
  AWAY HEADER,  STOP-FUSING ;

| : CODE-FIELD, ( routine -- )  [ LABEL INDIRECT 0= ] [IF] LABEL call_opcode C, [THEN] , ;

: CREATE ( "name" -- ) \ Define a word that gives the address of what is compiled next.
  CODE AWAY SMUDGE  LABEL do_variable CODE-FIELD, ;

: <BUILDS ( "name" -- ) \ The older name of CREATE, in a word that uses DOES>.
  CREATE ;

: VARIABLE ( "name" -- ) \ Define a word that gives the address of a cell, which starts as zero.
  CREATE 0 , ;

: CONSTANT ( x "name" -- ) \ Define a word that gives x.
  CREATE ,  LABEL do_constant AWAY RUNS ;

: USER ( offset "name" -- ) \ Define a word that gives an address in the user area.
  CREATE C,  LABEL do_user AWAY RUNS ;

OFTEN
