\ Forth 2012's Locals word set. Locals have a stack of their own, which grows down, so they mix with
\ >R and DO. A word makes one frame for all its locals, and gives it back before each EXIT.
\
\ While a word is compiled, the far end of that stack holds its locals' names:  | place | name, 32 bytes |
\ A place is an offset in the frame. A frame cannot begin inside a control structure, so locals that
\ come there before any other have a cell in the definition, and their place is its address.

NEEDS (LOOK-UP)  NEEDS TO  NEEDS +TO  NEEDS POSTPONE  NEEDS RECURSE  NEEDS CATCH  NEEDS MOVE
CREATE (LOCALS-STACK) ( -- a )
  1024 ALLOT
HERE CONSTANT (NO-FRAME) ( -- a )
CREATE (FRAME) ( -- a )
  (NO-FRAME) ,
: (OPEN-FRAME) ( size -- )
  (FRAME) @ SWAP -  DUP (LOCALS-STACK) U< IF 36 ERROR THEN  (FRAME) ! ;
\ The header of the word that has locals; how many it has named, and placed; the size of its frame;
\ and the chain of the literals that wait for that size.
VARIABLE (OWNER) ( -- a )
VARIABLE (#NAMED) ( -- a )
VARIABLE (#PLACED) ( -- a )
VARIABLE (FRAME-SIZE) ( -- a )
VARIABLE (SIZE-CHAIN) ( -- a )
: (HAS-LOCALS?) ( -- f )
  (OWNER) @ DUP CURRENT @ @ = AND ;
: (NTH-LOCAL) ( n -- entry )
  34 * (LOCALS-STACK) + ;
: (FUSED,) ( xt1 xt2 -- )
  SWAP (FUSE,) (FUSE,) ;
: (SIZE,) ( -- )
  COMPILE LIT  HERE (SIZE-CHAIN) @ , (SIZE-CHAIN) ! ;
: (ADDRESS,) ( entry -- )
  @ DUP 256 U< 0= IF [COMPILE] LITERAL EXIT THEN
  ['] (FRAME) ['] @ (FUSED,)  ?DUP IF [COMPILE] LITERAL ['] + (FUSE,) THEN ;
: (ACCESS,) ( entry xt -- )
  STATE @ 0= 17 ?ERROR  SWAP (ADDRESS,) (FUSE,) ;
: (NAME-LOCAL) ( a u -- )
  (HAS-LOCALS?) 0= IF
    CURRENT @ @ (OWNER) !  0 (#NAMED) !  0 (#PLACED) !  0 (FRAME-SIZE) !  0 (SIZE-CHAIN) !
  THEN
  (#NAMED) @ 30 = 36 ?ERROR  31 MIN  (#NAMED) @ (NTH-LOCAL) CELL+  2DUP C!  1+ SWAP MOVE  1 (#NAMED) +! ;
\ Gives places to the locals that have none yet, and leaves their numbers as the bounds of a loop.
: (PLACE-LOCALS) ( -- limit first )
  (HAS-LOCALS?) 0= IF 0 0 EXIT THEN
  SP@ CSP @ = (SIZE-CHAIN) @ 0= AND IF (SIZE,) COMPILE (OPEN-FRAME) THEN
  (#NAMED) @ (#PLACED) @  OVER (#PLACED) !  2DUP ?DO
    (SIZE-CHAIN) @ IF  (FRAME-SIZE) @  2 (FRAME-SIZE) +!  ELSE  COMPILE BRANCH 4 , HERE 0 ,  THEN
    I (NTH-LOCAL) !
  LOOP ;
: (LOCAL) ( a u -- ) \ Name a local, which takes the cell below the last one's; a length of 0 ends the list.
  ?COMP DUP IF (NAME-LOCAL) EXIT THEN
  2DROP (PLACE-LOCALS) ?DO I (NTH-LOCAL) ['] ! (ACCESS,) LOOP ;
: (LOCAL?) ( a -- entry | 0 )
  0 (HAS-LOCALS?) IF  (#PLACED) @ 0 ?DO
    OVER I (NTH-LOCAL) CELL+ DUP C@ 1+ (COMPARE) 0= IF DROP I (NTH-LOCAL) THEN
  LOOP THEN NIP ;
: (CLOSE-FRAME,) ( -- )
  (HAS-LOCALS?) IF (SIZE-CHAIN) @ IF  (SIZE,) ['] (FRAME) ['] +! (FUSED,)  THEN THEN ;
: (END-SCOPE) ( -- )
  (HAS-LOCALS?) IF
    (CLOSE-FRAME,)  (SIZE-CHAIN) @ BEGIN ?DUP WHILE  DUP @ (FRAME-SIZE) @ ROT !  REPEAT  0 (OWNER) !
  THEN ;
\ A search gives one of these two immediate words for a local, and for EXIT.
VARIABLE (LOCAL-FOUND) ( -- a )
VARIABLE (POSTPONING) ( -- a )
: (LOCAL,) ( -- )
  (LOCAL-FOUND) @ ['] @ (ACCESS,) ;
: (EXIT,) ( -- )
  (CLOSE-FRAME,) COMPILE EXIT ;
CREATE (EXIT$) ( -- a )
  ," EXIT"
: (FIND-LOCAL) ( a body -- xt count true | false )
  DROP (HAS-LOCALS?) (POSTPONING) @ OR 0= IF DROP 0 EXIT THEN
  DUP (LOCAL?) ?DUP IF  NIP (LOCAL-FOUND) !  ['] (LOCAL,) $C0 -1 EXIT  THEN
  (EXIT$) 5 (COMPARE) IF 0 ELSE ['] (EXIT,) $C0 -1 THEN ;
' (AMONG-LOCALS) (INTERCEPT)
: (POSTPONE-EXIT) ( body "name" -- )
  DROP -1 (POSTPONING) !  [ ' POSTPONE ] (FORMER)  0 (POSTPONING) ! ;
' POSTPONE (INTERCEPT)
: (STORED?) ( xt "name" -- true | "name" false )
  >IN @ BL WORD (LOCAL?) ?DUP IF  NIP SWAP (ACCESS,) -1  ELSE  >IN ! DROP 0  THEN ;
: (TO-LOCAL) ( body "name" -- )
  DROP ['] ! (STORED?) 0= IF [ ' TO ] (FORMER) THEN ;
' TO (INTERCEPT)
: (+TO-LOCAL) ( body "name" -- )
  DROP ['] +! (STORED?) 0= IF [ ' +TO ] (FORMER) THEN ;
' +TO (INTERCEPT)
: (END-WORD) ( body -- )
  DROP (END-SCOPE) [ ' ; ] (FORMER) ;
' ; (INTERCEPT)
: (END-PART) ( body -- )
  DROP (END-SCOPE) [ ' DOES> ] (FORMER) ;
' DOES> (INTERCEPT)
\ The locals that are in no frame come first, and wait on the return stack during a call of their own word.
: (#UNFRAMED) ( -- n )
  (HAS-LOCALS?) IF (#PLACED) @ (FRAME-SIZE) @ 2/ - ELSE 0 THEN ;
: (RECURSE-SAFELY) ( body -- )
  DROP (#UNFRAMED) 0 ?DO  I (NTH-LOCAL) ['] @ (ACCESS,) COMPILE >R  LOOP
  [ ' RECURSE ] (FORMER)
  (#UNFRAMED) BEGIN ?DUP WHILE  1- COMPILE R>  DUP (NTH-LOCAL) ['] ! (ACCESS,)  REPEAT ;
' RECURSE (INTERCEPT)
: (CATCH-FRAME) ( xt body -- 0 | n )
  DROP (FRAME) @ >R  [ ' CATCH ] (FORMER)  R> (FRAME) ! ;
' CATCH (INTERCEPT)
: (DROP-FRAMES) ( body -- )
  DROP (NO-FRAME) (FRAME) !  0 (OWNER) !  0 (POSTPONING) !  [ ' QUIT ] (FORMER) ;
' QUIT (INTERCEPT)

NEEDS (SKIP-BLANKS)
: (NEXT-NAME) ( "name" -- a u ) \ The next word of the input, on a later line if need be.
  (SKIP-BLANKS) 0= 19 ?ERROR  PARSE-NAME ;
\ The word's one or two characters as a cell, the first in its low byte; 0 for a longer word.
: (SHORT) ( a u -- a u x )
  OVER @ OVER 1 = IF $FF AND THEN  OVER 3 < AND ;

NEEDS (LOCAL)  NEEDS (NEXT-NAME)
: LOCALS| ( x.. "names" -- ) \ Name locals, up to a bar. The first takes the top of the stack.
  BEGIN (NEXT-NAME) (SHORT) [CHAR] | - WHILE (LOCAL) REPEAT  DROP 0 (LOCAL) ; IMMEDIATE

\ As (SHORT) gives them, $2D2D is -- and $7D3A is :} and $3A57 is W: once in capitals.
NEEDS (LOCAL)  NEEDS (NEXT-NAME)
: (LIST-LOCALS) ( closer "names" -- )
  ?COMP >R 0 BEGIN (NEXT-NAME) (SHORT)  DUP R@ -  OVER $2D2D - 0= 0= AND WHILE
    DUP [CHAR] \ = IF  DROP 2DROP [COMPILE] \  ELSE
    DUP [CHAR] | = IF  2DROP 2DROP -1  ELSE
    $FFDF AND $3A57 = IF  2DROP  ELSE  (NAME-LOCAL) DUP IF COMPILE 0 THEN  THEN THEN THEN
  REPEAT
  BEGIN NIP NIP R@ - WHILE (NEXT-NAME) (SHORT) REPEAT  R> 2DROP
  (PLACE-LOCALS) SWAP BEGIN 2DUP < WHILE  1- DUP (NTH-LOCAL) ['] ! (ACCESS,)  REPEAT 2DROP ;
: {: ( x.. "names" -- ) \ Name locals, up to :}. The last takes the top of the stack; those after a bar start as 0.
  $7D3A (LIST-LOCALS) ; IMMEDIATE
: STD-{ ( x.. "names" -- ) \ As {:, up to a brace. Unlike in LOCALS, what follows -- is a comment.
  [CHAR] } (LIST-LOCALS) ; IMMEDIATE
