\ String literals without a heap. A compiled string lies in its definition. An
\ interpreted one goes into a ring, where later ones overwrite it in time.

NEEDS PARSE
CREATE (RING) ( -- a )
  400 ALLOT
VARIABLE (RING-USED) ( -- a )
: (RING-ROOM) ( u -- a )
  DUP (RING-USED) @ + 400 > IF 0 (RING-USED) ! THEN
  (RING-USED) @ (RING) +  SWAP (RING-USED) +! ;
: (PLACE) ( a1 u a2 -- )
  2DUP >R >R  1+ SWAP CMOVE>
  R> R> 2DUP C!  + 1+ 0 SWAP C! ;
: (S") ( -- a u )
  R> COUNT 2DUP + 1+ >R ;
: SLITERAL ( a u -- | a' u ) \ Compile a string of up to 255 characters; when interpreting, give a copy.
  255 OVER U< 37 ?ERROR
  STATE @ IF
    TUCK HERE CELL+ (PLACE)  COMPILE (S") 2+ ALLOT
  ELSE
    DUP 2+ (RING-ROOM) DUP >R (PLACE) R> COUNT
  THEN ; IMMEDIATE
: S" ( "text" -- a u ) \ Give the text up to a quote.
  34 PARSE [COMPILE] SLITERAL ; IMMEDIATE
