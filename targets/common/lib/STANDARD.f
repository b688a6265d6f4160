\ Forth 2012 as a dialect. See docs/reference/standard.md.
\
\ Where a name means something else in vForth, a search for it gives the library's word STD-NAME. Libraries
\ go on seeing vForth's meanings. A library must not land in the middle of a table, so each file and
\ typed line is read twice: first only to load the words of the catalogue that it names.

NEEDS (LOAD-WANTED)  NEEDS (#RENAMED)  NEEDS (NUMBER?)  NEEDS (EACH-WORD)  NEEDS STD-(  NEEDS (AHEAD)
\ A table that is typed over several lines often has these.
NEEDS TRUE  NEEDS FALSE  NEEDS CELL  NEEDS CHARS

FORTH DEFINITIONS

\ Searching

: STANDARD ( -- ) \ Nothing: once it is loaded, the dialect is in charge until it is forgotten.
  ;

\ Holds the address above which FORTH's words are the program's.
VARIABLE (PROGRAM) ( -- a )

: (NUMERIC?) ( a -- f )
  (NUMBER?) DUP IF NIP NIP THEN ;
: (OURS) ( a -- xt count true | false )
  (LIBRARY) (SEARCH-FROM) ;
: (RENAMED) ( a -- xt count true | false )
  (WANT) (WANTED) (OURS) ?DUP 0= IF  1 (LOAD-WANTED) (WANTED) (OURS)  THEN ;
: (PLAIN-NAME) ( a -- xt count true | false )
  (WANT) 5 (LOAD-WANTED)  DP @ (OURS) ;
\ A number may have the sum of a name.
: (OFFERED?) ( a n -- f )
  OVER SWAP (CATALOGUED?) IF (NUMERIC?) 0= ELSE DROP 0 THEN ;
\ At the prompt INCLUDE stays vForth's, which spares most programs the memory that the other takes.
: (IN-DIALECT) ( a body -- xt count true | false )
  DROP >R  R@ FORTH-WORDLIST (SEARCH-FROM) (PROGRAM) @ (IF-ABOVE) ?DUP IF R> DROP EXIT THEN
  R@ (#RENAMED) @ SOURCE-ID @ STATE @ OR 0= + (OFFERED?) IF  R@ (RENAMED) ?DUP IF R> DROP EXIT THEN  THEN
  R@ (OURS) ?DUP IF R> DROP EXIT THEN
  R@ (#SUMS) @ (OFFERED?) IF R> (PLAIN-NAME) ELSE R> DROP 0 THEN ;
' (IN-FORTH) (INTERCEPT)

\ Any other library word is loaded when it is met. One of a single letter is more likely a slip than the editor's.
: (FIND-OR-LOAD) ( a body -- xt count true | false )
  DROP (IN-LIBRARY?) IF  DUP (SEARCH) IF ROT DROP -1 ELSE (OURS) THEN EXIT  THEN
  DUP (LOOK-UP) IF ROT DROP -1 EXIT THEN
  DUP C@ 2 < OVER (NUMERIC?) OR IF DROP 0 ELSE (PLAIN-NAME) THEN ;
' 2FIND (INTERCEPT)

: (STRICT-NUMBER) ( a body -- d )
  DROP (IN-LIBRARY?) IF [ ' NUMBER ] (FORMER) ELSE (NUMBER?) 0= 0 ?ERROR THEN ;
' NUMBER (INTERCEPT)

: STD-NEEDS ( "name" -- ) \ As NEEDS, for a library that is written in vForth.
  >IN @ BL WORD (LOOK-UP) IF 2DROP DROP ELSE >IN ! (AS-LIBRARY) THEN ;

\ A word that POSTPONE has built may run between [ and ].
: (?DEFINING) ( body -- )
  DROP STATE @ 0= IF  [ ' (DEFINING?) ] LITERAL (KEEPING-WINDOW) 0= 17 ?ERROR  THEN ;
' ?COMP (INTERCEPT)

\ Looking ahead

\ The cell at a word of one character is $5C01 for a backslash, and $2801 for a bracket.
: (SKIP-TEXT) ( a -- )
  DUP @ $5C01 = IF DROP [COMPILE] \ EXIT THEN
  DUP @ $2801 = IF DROP [COMPILE] STD-( EXIT THEN
  DUP C@ + C@  DUP [CHAR] " =  OVER [CHAR] ( = OR IF DUP [CHAR] ( = - PARSE DROP THEN DROP ;
: (LOOK-AHEAD) ( -- )
  BEGIN BL WORD DUP 1+ C@ WHILE
    DUP (#EARLY) @ (CATALOGUED?) IF (IN-FORTH) IF 2DROP THEN ELSE DROP THEN  DP @ (SKIP-TEXT)
  REPEAT DROP ;
: (READ-TWICE) ( body "file" -- )
  DROP (AHEAD) @ (IN-LIBRARY?) OR IF
    (AHEAD) @ 0 MIN (AHEAD) !  [ ' INCLUDE ] (FORMER)
  ELSE  >IN @  -1 (AHEAD) ! INCLUDE  >IN !  1 (AHEAD) ! INCLUDE  THEN ;
' INCLUDE (INTERCEPT)

: (MIND-TABLE) ( -- )
  (SPLIT) CELL+ @ DP @ - IF
    (SPLIT) 2@  0 (SPLIT) !  CURRENT @ @ =  SWAP DP @ U< AND 15 ?ERROR
  THEN ;
: (BEFORE-WORD) ( -- bl )
  (IN-LIBRARY?) 0= IF
    (AHEAD) @ IF (LOOK-AHEAD) THEN
    >IN @ BLK @ OR SOURCE-ID @ OR 0= IF (LOOK-AHEAD) 0 >IN ! THEN
    (SPLIT) @ IF (MIND-TABLE) THEN
  THEN (EACH-WORD)

\ That NEEDS finds no file does not end the look ahead. Any other error does.
: (GIVE-UP) ( n body -- )
  DROP  DUP 43 - 0= (SET-ASIDE) @ AND 0= IF 0 (AHEAD) ! THEN  (LEAVE-LIBRARY)  0 (LIB#) !
  [ ' ERROR ] (FORMER) ;
' ERROR (INTERCEPT)
: (AT-PROMPT) ( body -- )
  DROP 0 (AHEAD) !  0 CSP !  (LEAVE-LIBRARY) [ ' QUIT ] (FORMER) ;
' QUIT (INTERCEPT)

HERE (PROGRAM) !

\ The return stack grows down to the input buffer, so that and the data stack move down to give it 600 cells.
MARKER (LOWERED) ( -- )
: (LOWER-STACK) ( u -- )
  >R SP@ R@ - SP!  SP@ DUP R@ + SWAP  S0 @ 82 + 2 PICK - CMOVE
  S0 @ R> -  DUP S0 !  DUP TIB !  DUP $12 +ORIGIN !  $16 +ORIGIN ! ;
1200 R0 @ S0 @ - - 0 MAX (LOWER-STACK)
(LOWERED)
