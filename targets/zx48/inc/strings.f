\ String literals without a heap. A compiled string lies in its definition. An
\ interpreted one goes into a ring, where later ones overwrite it in time.

NEEDS PARSE
CREATE (STRINGS) ( -- a )
  400 ALLOT
VARIABLE (STRINGS-USED) ( -- a )
: (STRING-ROOM) ( u -- a )
  DUP (STRINGS-USED) @ + 400 > IF 0 (STRINGS-USED) ! THEN
  (STRINGS-USED) @ (STRINGS) +  SWAP (STRINGS-USED) +! ;
: (PLACE) ( a1 u a2 -- )
  2DUP >R >R  1+ SWAP CMOVE>
  R> R> 2DUP C!  + 1+ 0 SWAP C! ;
: (S") ( -- a u )
  R> COUNT 2DUP + 1+ >R ;
: SLITERAL ( a u -- | a' u ) \ Compile a string of up to 255 characters; when interpreting, give a copy.
  255 OVER U< 37 ?ERROR
  STATE @ IF
    HERE >R  DUP 4 + ALLOT  R@ CELL+ (PLACE)  [ ' (S") ] LITERAL R> !
  ELSE
    DUP 2+ (STRING-ROOM) DUP >R (PLACE) R> COUNT
  THEN ; IMMEDIATE
: S" ( "text" -- a u ) \ Give the text up to a quote.
  34 PARSE [COMPILE] SLITERAL ; IMMEDIATE
