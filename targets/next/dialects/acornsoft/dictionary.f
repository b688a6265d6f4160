\ Searching, vocabularies and forgetting.

PUBLIC
: FORTH ( -- ) \ Search the dialect's vocabulary first.
  DIALECT CONTEXT ! ; IMMEDIATE
' LATEST ALIAS LAST ( -- nfa ) \ The name field of the newest word of the CURRENT vocabulary.

PRIVATE
: >HEADER ( nfa | header -- header )  DUP ?IN_MMU7 IF MMU7@ <FAR THEN ;

PUBLIC
: (FIND) ( a nfa -- cfa count 1 | 0 ) \ Search for a counted string, from this name back.
  >HEADER (FIND) NEGATE ;
: -FIND ( nfa "name" -- cfa count 1 | 0 ) \ Search for the next word from this name back, then in FORTH.
  >HEADER BL WORD SWAP (FIND) ?DUP 0= IF HERE 2FIND THEN NEGATE ;
: FIND ( "name" -- cfa | 0 ) \ The execution address of the next word.
  -FIND IF DROP ELSE 0 THEN ;

\ A vForth vocabulary sees its parent as that was when it was made; FORTH-79's sees it as it is. So a
\ vocabulary here starts with a nameless header, whose link is renewed whenever it is selected.
\
\   body   | the kernel's four cells | heap pointer of that link | parent |

PRIVATE
VARIABLE SELECTS ( -- a )  \ the code that these vocabularies call

\ Its name is a blank, and it is smudged.
: NAMELESS-HEADER ( -- header )
  6 SKIP-HP-PAGE  HP@ DUP FAR  $A0A1 OVER !  CURRENT @ @ OVER CELL+ !  0 SWAP 4 + !  6 HP +! ;

: RELINK ( vocabulary -- )
  BEGIN DUP 4 - @ SELECTS @ = WHILE  6 + 2@ OVER @ SWAP FAR !  REPEAT DROP ;

PUBLIC
: VOCABULARY ( "name" -- ) \ Define a word that makes a new vocabulary the first to be searched.
  VOCABULARY  NAMELESS-HEADER DUP HERE 6 - !  CELL+ ,  CURRENT @ ,
  DOES> CELL+ DUP CONTEXT ! RELINK ;

PRIVATE
OURS VOCABULARY QUIETLY EDITING ( -- )
' EDITING 1+ @ SELECTS !
DIALECT ' EDITING >BODY 10 + !  DIALECT 4 + @ ' EDITING >BODY 6 + !

\ Only a marker can cut the dictionary at any place. This one is told where before each use.
MARKER (CUT) ( -- )

: FORGETS? ( a hook -- a f )  >BODY @ OVER U< 0= ;
: CUT-BACK ( header a -- )
  DUP FENCE @ U< 21 ?ERROR
  ['] STOP-GRAPHICS FORGETS? IF STOP-GRAPHICS THEN
  ['] STOP-SOUND FORGETS? IF STOP-SOUND THEN
  CHOSEN-FIRST @ DUP BUFFER-AREA - 0= 0= AND OVER U< 0= IF  ITS SAVE-BUFFERS ITS INITBUF  THEN
  DUP HOOKS RESET  DUP VECTORS RESET
  CURRENT @ OVER U< IF CURRENT @ ELSE DIALECT THEN
  [ ' (CUT) >BODY ] LITERAL >R  DUP R@ 4 + 2!  R> 2!
  (CUT)  CURRENT @ RELINK ;

PUBLIC
: PRUNE ( nfa -- ) \ Remove the word with this name field, and everything defined after it.
  DUP >HEADER SWAP PFA CFA CELL- CUT-BACK ;
: FORGET ( "name" -- ) \ Remove a word of the CURRENT or FORTH vocabulary, and everything after it.
  CURRENT @ CONTEXT !  -FIND 0= 24 ITS ?ERROR DROP  <NAME PRUNE ;
: MARKER ( "name" -- ) \ Define a word that removes itself and all later words.
  CREATE-ALOUD DOES> NFA PRUNE ;

: EDITOR ( -- ) \ Search the editor's vocabulary first, having loaded it if need be.
  [ OURS PROGRAM >BODY ] LITERAL @ 0= IF ?EXEC LOAD-EDITOR THEN  EDITING ; IMMEDIATE

PRIVATE
' FORTH >BODY CELL+ CONSTANT NATIVE ( -- vocabulary )

PUBLIC
: NEEDS ( "name" -- ) \ Load a word from vForth's library, where words keep vForth's meanings.
  BL WORD 2FIND IF 2DROP EXIT THEN
  HERE NEEDS-W 32 CMOVE  HERE C@ 31 MIN NEEDS-W C!  ['] NEEDS-F NATIVE AS-VFORTH ;
