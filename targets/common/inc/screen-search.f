\ Searching the screens. The text sought is kept in PAD.

NEEDS TEXT  NEEDS SEARCH
VARIABLE (ON-HIT) ( -- a )
: (SEARCH-BLOCK) ( block -- stop )
  >R 0 BEGIN
    R@ BLOCK B/BUF 2 PICK /STRING PAD COUNT SEARCH  ROT DROP ROT DROP
  WHILE
    B/BUF SWAP -  R@ OVER (ON-HIT) @ EXECUTE IF R> 2DROP -1 EXIT THEN  1+
  REPEAT R> 2DROP 0 ;
: (SEARCH-SCREENS) ( first last xt "text" -- stopped ) \ Run xt ( block offset -- stop ) wherever a range of screens holds the text.
  (ON-HIT) !  BL TEXT  PAD C@ 0= 19 ?ERROR
  #SEC 1+ 0 B/SCR UM/MOD NIP 1- MIN  SWAP 1 MAX
  2DUP < IF 2DROP 0 EXIT THEN
  0 -ROT  B/SCR * SWAP 1+ B/SCR * SWAP DO
    I (SEARCH-BLOCK) OR DUP ?TERMINAL OR IF LEAVE THEN
  LOOP ;

NEEDS (SEARCH-SCREENS)
: (SHOW-HIT) ( block offset -- false )
  SWAP B/SCR /MOD >R  B/BUF * + C/L /MOD
  CR R@ 6 .R  DUP 6 .R  SWAP 6 .R
  C/L 32 > IF 2 SPACES ELSE CR THEN  R> .LINE  0 ;
: BSEARCH ( first last "text" -- ) \ List the screen, line and column wherever a range of screens holds the text.
  ." ...Searching for " >IN @ BLK @ BL WORD COUNT TYPE BLK ! >IN !
  CR ." Screen  Line  Char"
  [ ' (SHOW-HIT) ] LITERAL (SEARCH-SCREENS) DROP CR ;

NEEDS BSEARCH
: GREP ( "text" -- ) \ BSEARCH in screens 1 to 2000.
  1 2000 BSEARCH ;

\ A hit is a definition if it is a whole word that follows one of these.
NEEDS (SEARCH-SCREENS)
CREATE (DEFINERS) ( -- a )
  ," :" ," CODE" ," CREATE" ," VARIABLE" ," CONSTANT" ," VALUE" ," DEFER"
  ," USER" ," VOCABULARY" ," 2VARIABLE" ," 2CONSTANT"  0 C,
: (ENDS-WITH?) ( a u name -- f )
  COUNT >R  -ROT R@ - DUP 0< IF R> 2DROP 2DROP 0 EXIT THEN
  TUCK + DUP 1- C@ BL = ROT C/L MOD 0= OR  -ROT R> (COMPARE) 0= AND ;
: (DEFINER?) ( a u -- f )
  (DEFINERS) >R BEGIN R@ C@ WHILE
    2DUP R@ (ENDS-WITH?) IF R> DROP 2DROP -1 EXIT THEN  R> COUNT + 1+ >R
  REPEAT R> DROP 2DROP 0 ;
: (LIST-DEFINITION) ( block offset -- found )
  OVER BLOCK SWAP  2DUP + PAD C@ + C@ BL > 0= >R
  TUCK -TRAILING ROT OVER > -ROT (DEFINER?) AND R> AND
  TUCK IF B/SCR / LIST ELSE DROP THEN ;
: LOCATE ( "name" -- ) \ List the first screen from 1 to 1000 that defines the name.
  1 1000 [ ' (LIST-DEFINITION) ] LITERAL (SEARCH-SCREENS) 0= 0 ?ERROR ;
