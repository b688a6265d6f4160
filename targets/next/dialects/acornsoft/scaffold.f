\ How the dialect is put together.
\
\ Programs see the vocabulary (ACORN-WORDS), which they know as FORTH. These files search (ACORN-INSIDE)
\ first, so here a name has vForth's meaning; ITS compiles the dialect's. PUBLIC and PRIVATE say which
\ of the two vocabularies takes new words.

(ACORN-WORDS) CONTEXT @  (ACORN-INSIDE) CONSTANT DIALECT ( -- vocabulary )

: PUBLIC ( -- )   DIALECT CURRENT ! ;
: PRIVATE ( -- )  (ACORN-INSIDE) DEFINITIONS ;

' EMIT >BODY CONSTANT EMIT-CELL ( -- a )

\ Runs a defining word without its notice of a redefinition. EMIT drops what its first cell turns to 0.
: QUIETLY ( xt -- )
  OUT @ >R  EMIT-CELL @ >R  CONTEXT @ >R  ['] 0< EMIT-CELL !
  EXECUTE  R> CONTEXT !  R> EMIT-CELL !  R> OUT ! ;

: CREATE-ALOUD ( "name" -- )  CREATE ;  \ for programs' words

' : QUIETLY : ( "name" -- )    ['] : QUIETLY ;
: CREATE ( "name" -- )         ['] CREATE QUIETLY ;
: VARIABLE ( "name" -- )       CREATE 0 , ;
: CONSTANT ( x "name" -- )     ['] CONSTANT QUIETLY ;

: ALIAS ( xt "name" -- )  ['] CODE QUIETLY  $C3 C, , SMUDGE ;  \ a Z80 jump

\ Where the dialect ends and programs begin; 0 while it is loading.
VARIABLE LAST-HEADER ( -- a )

\ The dialect's own word, whatever a program has defined since.
: OURS ( "name" -- xt )
  BL WORD  LAST-HEADER @ ?DUP 0= IF DIALECT @ THEN  (FIND) 0= 0 ?ERROR DROP ;
: ITS ( "name" -- )  OURS , ; IMMEDIATE

: LINK, ( list -- )  HERE OVER @ , SWAP ! ;

\ Patches to the kernel. Each holds the value that is not in use:   | link | address | value |

VARIABLE PATCHES ( -- a )
: PATCH ( x a -- )  PATCHES LINK, , , ;
: SWAP-PATCHES ( -- )
  PATCHES BEGIN @ ?DUP WHILE
    DUP CELL+ 2@  DUP @ >R !  R> OVER 4 + !
  REPEAT ;

\ Words whose action can change:   | action | link | default action |
\ VECTORS lists those that programs assign, and HOOKS those that a part fills in.

VARIABLE VECTORS ( -- a )
VARIABLE HOOKS ( -- a )

: ACTION, ( xt list -- )  OVER , LINK, , ;
: VECTOR ( list "name" -- )  CREATE  ['] NOOP SWAP ACTION,  DOES> @ EXECUTE ;
: RUNS ( xt vector -- )  >BODY ! ;
: BY-DEFAULT ( xt vector -- )  >BODY 2DUP !  4 + ! ;
: ASSIGNED? ( vector -- f )  >BODY DUP @ SWAP 4 + @ - ;

\ Gives back its default to each word of the list whose action lies at or above a.
: RESET ( a list -- )
  BEGIN @ ?DUP WHILE
    2DUP CELL- @ SWAP U< 0= IF  DUP CELL+ @ OVER CELL- !  THEN
  REPEAT DROP ;

\ Parts: files that are loaded when first used. A word ON-DEMAND is a hook with no default, followed
\ by the address of its part's name.

VARIABLE IN-LIBRARY ( -- a )  \ nonzero while vForth's source is being read

: AS-VFORTH ( xt vocabulary -- )
  BASE @ >R  CURRENT @ >R  CONTEXT @ >R  STATE @ >R  0 STATE !
  CONTEXT ! DEFINITIONS DECIMAL  1 IN-LIBRARY +!  EXECUTE  -1 IN-LIBRARY +!
  R> STATE !  R> CONTEXT !  R> CURRENT !  R> BASE ! ;

CREATE FOLDER ( -- a )  ," dialects/acornsoft/"

: READ-PART ( name -- )  NEEDS-W 32 CMOVE  FOLDER NEEDS/ 43 ?ERROR F_INCLUDE ;
: FILL-IN ( body -- )
  DUP @ IF DROP EXIT THEN
  MMU7@ >R  6 + @ ['] READ-PART [ CONTEXT @ ] LITERAL AS-VFORTH  R> MMU7! ;

: ON-DEMAND ( name "name" -- )
  CREATE  0 HOOKS ACTION, ,  DOES> DUP @ 0= IF DUP FILL-IN THEN  @ EXECUTE ;

CREATE GRAPHICS-PART ( -- a )  ," vdu"
CREATE SOUND-PART ( -- a )     ," sound"
CREATE KEYBOARD-PART ( -- a )  ," keyboard"
CREATE EDITOR-PART ( -- a )    ," editor"
CREATE CHANNEL-PART ( -- a )   ," channels"

HERE PUBLIC
GRAPHICS-PART ON-DEMAND >VDU ( c -- )
GRAPHICS-PART ON-DEMAND MODE ( n -- )
GRAPHICS-PART ON-DEMAND PLOT ( code x y -- )
SOUND-PART ON-DEMAND SOUND ( channel amplitude pitch duration -- )
SOUND-PART ON-DEMAND ENVELOPE ( n x1 .. x13 -- )
KEYBOARD-PART ON-DEMAND ?KEY ( n -- c | -1 | 0 )
KEYBOARD-PART ON-DEMAND ?TAB ( -- f )
KEYBOARD-PART ON-DEMAND VLIST ( -- )
CHANNEL-PART ON-DEMAND (OPEN) ( a -- channel | 0 )
CHANNEL-PART ON-DEMAND OPEN ( a -- )
CHANNEL-PART ON-DEMAND CLOSE ( channel -- )
EDITOR-PART ON-DEMAND PROGRAM ( -- )
HERE PRIVATE
OVER - CONSTANT STUB-BYTES ( -- u )
CONSTANT FIRST-STUB ( -- a )

: STUB? ( x -- f )
  DUP FIRST-STUB - STUB-BYTES U< IF  1+ @ [ OURS PLOT 1+ @ ] LITERAL =  ELSE DROP 0 THEN ;

\ A string, and the call after DOES>, put a thread out of step.
: NEXT-CELL ( a -- a' )
  DUP CELL+ SWAP @
  DUP ['] (.") = IF  DROP COUNT + 1+ EXIT  THEN  ['] _DOES>_ = 3 AND + ;

\ Loads the parts that the thread from a to HERE names, so that running it never reads a file.
: LOAD-PARTS ( a -- )
  HERE SWAP BEGIN 2DUP SWAP U< WHILE
    DUP @ STUB? IF DUP @ >BODY FILL-IN THEN  NEXT-CELL
  REPEAT 2DROP ;

\ What parts do before they are forgotten, and before Forth is left.
HOOKS VECTOR STOP-GRAPHICS ( -- )
HOOKS VECTOR STOP-SOUND ( -- )
