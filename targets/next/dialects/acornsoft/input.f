\ The keyboard, and parsing the input. A line of a file counts as a typed line.

PRIVATE
: IN-FILE? ( -- f )  BLK @ 1 = ;

VARIABLE VIEW ( -- a )  \ where BLK and TIB show a value that the kernel keeps in another form
: VIEWED ( x -- a )  VIEW ! VIEW ;

: BBC-CODE ( c -- c' )  DUP 12 = IF DROP 127 THEN  DUP 7 = IF DROP 9 THEN ;

PUBLIC
: BLK ( -- a ) \ Holds the screen being loaded, or 0.
  BLK @ 2/ VIEWED ;
: TIB ( -- a ) \ Holds the address of the line being interpreted.
  IN-FILE? IF (SOURCE) VIEWED ELSE TIB THEN ;
VARIABLE DPL ( -- a ) \ A variable for programs: the place of a decimal point.

VECTORS VECTOR KEY ( -- c ) \ Wait for a key; by default, (KEY).
: (KEY) ( -- c ) \ Wait for a key. DELETE gives 127 and EDIT gives 9, the BBC Micro's TAB.
  CURS KEY BBC-CODE ;
OURS (KEY) OURS KEY BY-DEFAULT

PRIVATE
: EDIT-LINE ( a u c -- a u' )
  DUP 127 = IF  OVER IF SEND 1- ELSE DROP THEN  EXIT THEN
  DUP BL < IF  DROP EXIT  THEN
  DUP SEND  >R 2DUP + R> SWAP C!  1+ ;

PUBLIC
: EXPECT ( a n -- ) \ Read a line of up to n characters. A zero byte follows it.
  >R 0
  BEGIN DUP R@ < WHILE  ITS KEY DUP 13 - WHILE  EDIT-LINE  REPEAT DROP THEN
  R> DROP  + 0 SWAP C!  CR ;
: QUERY ( -- ) \ Read a line of up to 80 characters, in place of the one being interpreted.
  ITS TIB @ 80 EXPECT  0 >IN ! ;

258 CONSTANT WDSZ ( -- n ) \ The size of WORD's buffer.
HERE WDSZ ALLOT CONSTANT WBFR ( -- a ) \ WORD's buffer.

PRIVATE
: NEXT-TEXT ( c -- string )  WORD  DUP 1+ C@ 0= IF 0 OVER C! THEN ;  \ empty at the end of the input

\ Just after NEXT-TEXT: the place in the input where its text ends.
: TEXT-END ( string -- a )
  (SOURCE) >IN @ +  SWAP COUNT DUP IF  + 1- C@ OVER 1- C@ - IF 1- THEN  ELSE 2DROP THEN ;

PUBLIC
: (WORD) ( c -- a n ) \ Skip delimiters, and give the text up to the next one where it lies.
  NEXT-TEXT DUP C@ SWAP TEXT-END OVER - SWAP ;
: WORD ( c -- a ) \ Skip delimiters, and copy the text up to the next one, and that too, to WBFR.
  NEXT-TEXT  DUP WBFR OVER C@ 1+ CMOVE  TEXT-END C@ WBFR COUNT + C!  WBFR ;
: 1WORD ( c -- a ) \ As WORD, but the count is at least 1.
  ITS WORD  DUP C@ 1 MAX OVER C! ;
: STRING ( c "text<c>" -- a n | 0 ) \ The input up to the delimiter, or only 0 if there is no more.
  (SOURCE) >IN @ + C@ IF PARSE ELSE DROP 0 THEN ;
: TEXT ( c "text<c>" -- ) \ Copy up to a line of input to PAD, as a counted string filled out with blanks.
  C/L (?ROOM)  PAD C/L 1+ BLANK  (WORD) C/L MIN  DUP PAD C!  PAD 1+ SWAP CMOVE ;

: DIGIT ( c base -- n 1 | 0 ) \ The value of a character, if it is a digit in the base.
  DIGIT NEGATE ;
' (NUMBER) ALIAS CONVERT ( d a -- d' a' ) \ Add the digits from a+1 on to d.
: NUMBER ( a -- d ) \ Convert a counted string, which may start with a minus and end with a point.
  DUP COUNT + >R  DUP 1+ C@ [CHAR] - = DUP >R -
  0 0 ROT (NUMBER)  DUP C@ [CHAR] . = -
  R> SWAP R> U< 0 ?ERROR  D+- ;

VECTORS VECTOR NUM ( a -- d | n | ) \ What the interpreter does with an unknown word; by default, (NUM).
: (NUM) ( a -- d | n | ) \ Convert a counted string, and leave or compile it. A last point marks a double.
  DUP COUNT + 1- C@ [CHAR] . = >R  ITS NUMBER
  R> IF [COMPILE] DLITERAL ELSE DROP [COMPILE] LITERAL THEN ;
OURS (NUM) OURS NUM BY-DEFAULT

PRIVATE
\ Stands in for NUMBER in INTERPRET. NUM also does the work of the word after it, which is skipped.
\ The dialect's parts and vForth's libraries keep vForth's numbers.
: READ-NUMBER ( a -- d | )
  [ OURS NUM ] LITERAL ASSIGNED? 0=  IN-LIBRARY @ OR IF  NUMBER EXIT  THEN
  ITS NUM  R> CELL+ >R ;
' READ-NUMBER ' INTERPRET >BODY 32 + PATCH
