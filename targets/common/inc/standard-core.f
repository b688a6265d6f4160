\ Core words as Forth 2012 has them, where vForth's word of the same name differs.

NEEDS PARSE  NEEDS (LOADING?)
: STD-( ( "text<paren>" -- ) \ As (, but in a file the comment may run over several lines.
  BLK @ 0= (LOADING?) OR IF [COMPILE] ( EXIT THEN
  BEGIN [CHAR] ) PARSE + C@ 0= WHILE  (REFILL) 0= UNTIL THEN ; IMMEDIATE

NEEDS PARSE
: STD-.( ( "text<paren>" -- ) \ Print the text up to the bracket at once, even inside a definition.
  [CHAR] ) PARSE TYPE ; IMMEDIATE

: STD-WORD ( c -- a ) \ As WORD, but at the end of the input the string is empty.
  WORD DUP @ 1 = IF 0 OVER C!  BL OVER 1+ C! THEN ;

: STD-ACCEPT ( a u -- u' ) \ As ACCEPT, but it stores nothing past the u bytes.
  2DUP + DUP >R C@ >R  ACCEPT  R> R> C! ;

: STD-SOURCE-ID ( -- 0 | -1 | fid ) \ What the variable SOURCE-ID holds.
  SOURCE-ID @ ;

NEEDS (LOADING?)
VARIABLE (NO-BLOCK) ( -- a )
: STD-BLK ( -- a ) \ As BLK, but it holds 0 while a file is being read.
  (LOADING?) IF BLK ELSE 0 (NO-BLOCK) ! (NO-BLOCK) THEN ;

: STD-LITERAL ( x -- ) \ As LITERAL, but it compiles x between [ and ] too.
  STATE @ >R ] [COMPILE] LITERAL R> STATE ! ; IMMEDIATE

\ A header in the heap leaves five bytes in the dictionary; one in line, six and the name.
: (ALIGN-BODY) ( "name" -- "name" )
  >IN @  BL WORD C@ 31 MIN  SWAP >IN !
  [ ' DUP DUP <NAME U< ] LITERAL OR  HERE + 1 AND ALLOT ;
VARIABLE (LAST-TABLE) ( -- a )
: STD-CREATE ( "name" -- ) \ As CREATE, but the body is aligned.
  (ALIGN-BODY) CREATE  HERE (LAST-TABLE) ! ;
: STD-VARIABLE ( "name" -- ) \ As VARIABLE, but the cell is aligned.
  (ALIGN-BODY) VARIABLE ;

\ Outside a definition, the newest word is hidden again for the semicolon that is to come.
: STD-DOES> ( -- ) \ As DOES>; outside a definition, it gives its action to the newest word alone.
  STATE @ IF [COMPILE] DOES> EXIT THEN
  HERE LATEST PFA CELL- !  $CD C, [ LATEST PFA CELL- @ ] LITERAL ,  SMUDGE !CSP ] ; IMMEDIATE

\ Storing each cell over itself has it put back when the marker goes.
NEEDS (LOOK-UP)  NEEDS (FILES-READ)
: (REMEMBER) ( a -- )
  DUP @ SWAP (PATCH) ;
: STD-MARKER ( "name" -- ) \ As MARKER, and also bring back the whole search order, and what REQUIRE knew.
  [COMPILE] MARKER  (FILES-READ) (REMEMBER)
  (ORDER) DUP @ 1 MAX CELLS BOUNDS DO I (REMEMBER) 2 +LOOP ;

\ Each entry is a name and one cell.
NEEDS ENVIRONMENT?  NEEDS COMPARE  NEEDS 3DUP
CREATE (STANDARD-LIMITS) ( -- a )
  ," #LOCALS" 30 ,  ," WORDLISTS" 16 ,  ," RETURN-STACK-CELLS" 560 ,  ," STACK-CELLS" 700 ,  0 C,
: STD-ENVIRONMENT? ( a u -- false | x.. true ) \ As ENVIRONMENT?, with the limits of the standard dialect.
  (STANDARD-LIMITS) BEGIN DUP C@ WHILE
    3DUP COUNT COMPARE  SWAP COUNT + 1+ SWAP 0= IF NIP NIP @ -1 EXIT THEN  CELL+
  REPEAT DROP ENVIRONMENT? ;
