\ Compiling words.

: ['] ( "name" -- xt ) \ Compile the xt of the next word as a literal.
  ' [COMPILE] LITERAL ; IMMEDIATE

: POSTPONE ( "name" -- ) \ Make this definition do what compiling the next word does.
  ?COMP -FIND 0= 0 ?ERROR
  $40 AND 0= IF [ ' COMPILE ] LITERAL COMPILE, THEN  COMPILE, ; IMMEDIATE

: RECURSE ( -- ) \ Compile a call to the word being defined.
  ?COMP LATEST PFA CFA COMPILE, ; IMMEDIATE

\ The word does get a header, for the sake of ; RECURSE and SEE. It is made under
\ a name that nobody uses, which then becomes a blank, which no search asks for.
CREATE (STAND-IN) ( -- a )
  $7F ,
: :NONAME ( -- xt ) \ Start a colon word that has no name.
  BLK @ >R  >IN @ >R  TIB @ >R
  (STAND-IN) TIB !  0 BLK !  0 >IN !  :
  R> TIB !  R> >IN !  R> BLK !
  $A0 LATEST 1+ C!  LATEST PFA CFA !CSP ;

: FIND ( a -- a 0 | xt 1 | xt -1 ) \ Search for a counted string; 1 means that the word is immediate.
  DUP HERE 32 CMOVE  \ searching may page the string away, and only 31 characters count
  HERE 2FIND IF  ROT DROP $40 AND IF 1 ELSE -1 THEN  ELSE 0 THEN ;

: -?EXECUTE ( "name" -- ) \ Run the next word if it is defined.
  -FIND IF DROP EXECUTE THEN ;

: SET-FENCE ( -- ) \ Protect all that is defined so far from FORGET.
  HERE FENCE ! ;

\ Each entry is a name, a count of cells, and the cells.
NEEDS COMPARE
CREATE (ENVIRONMENT) ( -- a )
  ," /COUNTED-STRING" 1 , 255 ,    ," /HOLD" 1 , 66 ,
  ," /PAD" 1 , 84 ,                ," ADDRESS-UNIT-BITS" 1 , 8 ,
  ," FLOORED" 1 , 0 ,              ," MAX-CHAR" 1 , 255 ,
  ," MAX-D" 2 , -1 , $7FFF ,       ," MAX-N" 1 , $7FFF ,
  ," MAX-U" 1 , -1 ,               ," MAX-UD" 2 , -1 , -1 ,
  ," RETURN-STACK-CELLS" 1 , 40 ,  ," STACK-CELLS" 1 , 64 ,  0 C,
: ENVIRONMENT? ( a u -- false | x.. true ) \ Give the named property of this Forth, if it is known.
  (ENVIRONMENT) >R BEGIN R@ C@ WHILE
    2DUP R@ COUNT COMPARE  R> COUNT + 1+ DUP CELL+ SWAP @ CELLS
    ROT 0= IF 2SWAP 2DROP BOUNDS DO I @ 2 +LOOP -1 EXIT THEN  + >R
  REPEAT R> DROP 2DROP 0 ;
