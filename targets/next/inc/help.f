\ Help at the prompt.

\ The build writes the file. A line has a name, and a tab before each further part of its entry.
NEEDS (?ROOM)
CREATE (HELP-FILE) ( -- a )
  ," vforth.hlp"
: (ABOUT?) ( name a -- f )
  OVER COUNT 2 PICK + C@ BL > IF  DROP 2DROP 0 EXIT  THEN  DROP
  SWAP COUNT (COMPARE) 0= ;
: (.WRAPPED) ( a u -- )
  DUP OUT @ + C/L < 0= IF  CR 0 OUT ! 4 SPACES  THEN  TYPE SPACE ;
: (.HELP) ( a -- )
  CR 0 OUT !  BEGIN
    DUP C@ 9 = IF  CR 0 OUT ! 4 SPACES  THEN
    BL ENCLOSE DROP  2 PICK 2 PICK + C@ WHILE
    2 PICK + >R  + R@ OVER - (.WRAPPED)  R>
  REPEAT 2DROP DROP ;
: HELP ( "name" -- ) \ Print a word's entry in the glossary.
  512 (?ROOM)  BL WORD 1+ C@ 0= 19 ?ERROR  HERE PAD 32 CMOVE>
  (HELP-FILE) COUNT (OPEN) 43 ?ERROR >R  0
  BEGIN  PAD 32 + 400 R@ F_GETLINE WHILE
    PAD PAD 32 + (ABOUT?) IF  PAD 32 + (.HELP)  1+  THEN
  REPEAT  R> F_CLOSE DROP
  0= IF  PAD COUNT TYPE ."  is not in the glossary."  THEN CR ;

\ A lesson's name starts with its number, in three digits.
NEEDS (?ROOM)
CREATE (LESSONS) ( -- a )
  ," tutorial/"
: (LESSON-PATTERN) ( n -- a )
  0 <#  0 HOLD [CHAR] f HOLD [CHAR] . HOLD [CHAR] * HOLD  # # # #> DROP ;
: TUTORIAL ( n -- ) \ Include lesson n from the folder tutorial, where official vForth keeps its lessons.
  300 (?ROOM)  BASE @ DECIMAL SWAP (LESSON-PATTERN) SWAP BASE !
  (LESSONS) 1+ F_OPENDIR 39 ?ERROR >R
  PAD (LESSONS) C@ + 1- SWAP R@ F_READDIR  R> F_CLOSE DROP  0= AND 0= 43 ?ERROR
  (LESSONS) COUNT PAD SWAP CMOVE  PAD 0 1 F_OPEN 43 ?ERROR F_INCLUDE ;
