\ Compiling words that no standard has, but that programs for other Forths take for granted.

\ Semicolon shows a hidden name and hides one that shows, so it has to find this one hidden.
NEEDS (INTERCEPT)
: (HIDE-FIRST) ( body -- )
  DROP LATEST C@ $20 AND 0= IF SMUDGE THEN  [ ' ; ] (FORMER) ;
' ; (INTERCEPT)
: RECURSIVE ( -- ) \ Let the word being defined call itself by name.
  LATEST C@ $20 AND IF SMUDGE THEN ; IMMEDIATE

: #! ( "text" -- ) \ Skip the line that names a script's interpreter.
  [COMPILE] \ ; IMMEDIATE

NEEDS STD-[DEFINED]  NEEDS [IF]  NEEDS (INTERCEPT)
CREATE (IFDEF$) ( -- a )
  ," [IFDEF]"
CREATE (IFUNDEF$) ( -- a )
  ," [IFUNDEF]"
CREATE (ENDIF$) ( -- a )
  ," [ENDIF]"
: (WAS-LIKE?) ( a body -- f )
  DROP DUP [ ' (WAS?) ] (FORMER)  SWAP
  DUP (IF$) = IF  DROP (IFDEF$) (WAS?) (IFUNDEF$) (WAS?) OR OR EXIT  THEN
  (THEN$) = IF (ENDIF$) (WAS?) OR THEN ;
' (WAS?) (INTERCEPT)
: [IFDEF] ( "name" -- ) \ [IF] for a word that can be found.
  [COMPILE] STD-[DEFINED] [COMPILE] [IF] ; IMMEDIATE
: [IFUNDEF] ( "name" -- ) \ [IF] for a word that cannot be found.
  [COMPILE] STD-[DEFINED] 0= [COMPILE] [IF] ; IMMEDIATE
: [ENDIF] ( -- ) \ Another name of [THEN].
  ; IMMEDIATE

: +DO ( limit index -- ) \ Start a counted loop, but skip it unless index is less than limit.
  COMPILE TUCK COMPILE MAX COMPILE SWAP  [COMPILE] ?DO ; IMMEDIATE

NEEDS UMAX
: U+DO ( limit index -- ) \ As +DO, unsigned.
  COMPILE TUCK COMPILE UMAX COMPILE SWAP  [COMPILE] ?DO ; IMMEDIATE

\ +LOOP going down takes in the limit, so the step that would reach it is made to pass it.
: (STEP-DOWN) ( u index limit -- n )
  - 2DUP U< IF DROP ELSE NIP 1+ THEN NEGATE ;
: -DO ( limit index -- ) \ Start a loop that counts down, but skip it unless index is greater than limit.
  COMPILE TUCK COMPILE MIN COMPILE SWAP  [COMPILE] ?DO ; IMMEDIATE
: -LOOP ( u -- ) \ Take u from the index, and repeat while it is above the limit.
  COMPILE I COMPILE I' COMPILE (STEP-DOWN)  [COMPILE] +LOOP ; IMMEDIATE

: FOR ( n -- ) \ Start a loop whose index goes from n down to 0.
  COMPILE 0 COMPILE SWAP  [COMPILE] DO ; IMMEDIATE
: NEXT ( -- ) \ End a loop that FOR began.
  COMPILE -1  [COMPILE] +LOOP ; IMMEDIATE

: ?LEAVE ( f -- ) \ Leave the innermost counted loop if f is true.
  [COMPILE] IF [COMPILE] LEAVE [COMPILE] THEN ; IMMEDIATE

\ EXIT is looked up as it is compiled, since a word that has locals has its own.
CREATE (EXIT-NAME) ( -- a )
  ," EXIT"
: (COMPILE-FOUND) ( xt count -- )
  $40 AND IF EXECUTE ELSE , THEN ;
: ?EXIT ( f -- ) \ Leave the word if f is true.
  [COMPILE] IF  (EXIT-NAME) 2FIND DROP (COMPILE-FOUND)  [COMPILE] THEN ; IMMEDIATE

: ]L ( x -- ) \ Go back to compiling, and compile x.
  ] [COMPILE] LITERAL ;

\ $5B5B is [[.
NEEDS POSTPONE  NEEDS (NEXT-NAME)  NEEDS (NUMBER?)  NEEDS STD-LITERAL  NEEDS STD-(
: (POSTPONE-CELL) ( x -- )
  [COMPILE] LITERAL  [ ' STD-LITERAL ] LITERAL , ;
: (POSTPONE-WORD) ( a u -- )
  (SHORT) DUP [CHAR] \ = IF DROP 2DROP [COMPILE] \ EXIT THEN  [CHAR] ( = IF 2DROP [COMPILE] STD-( EXIT THEN
  DROP HERE 2FIND IF 2DROP  ELSE HERE (NUMBER?) IF
    DPL @ 1+ IF SWAP (POSTPONE-CELL) ELSE DROP THEN  (POSTPONE-CELL) DROP EXIT
  THEN THEN
  (SOURCE) - >IN !  [COMPILE] POSTPONE ;
: ]] ( "words" -- ) \ POSTPONE each word and number up to [[.
  BEGIN (NEXT-NAME) (SHORT) $5B5B - WHILE (POSTPONE-WORD) REPEAT 2DROP ; IMMEDIATE

\ The nameless word lies inside its owner, which branches over it.
NEEDS AHEAD
: [: ( -- ) \ Begin a nameless word inside a definition. It cannot use locals.
  [COMPILE] AHEAD  HERE 7  $CD C, [ LATEST PFA CELL- @ ] LITERAL , ; IMMEDIATE
: ;] ( -- xt ) \ End a nameless word that [: began, and give its xt.
  7 ?PAIRS COMPILE EXIT  >R [COMPILE] THEN R> [COMPILE] LITERAL ; IMMEDIATE
