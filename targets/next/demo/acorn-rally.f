( Acornsoft FORTH: a ball crosses a court and bounces off its walls, with a note for each bounce. )
( INCLUDE demo/acorn-rally.f, then type 150 RALLY. A key stops it. )
NEEDS ACORNSOFT

: GCOL ( action colour -- )  18 >VDU SWAP >VDU >VDU ;
: GO ( x y -- )  4 ROT ROT PLOT ;
: DRAW ( x y -- )  5 ROT ROT PLOT ;

: NET ( -- )  0 1 GCOL  600 64 GO  680 64 GO  85 640 400 PLOT ;
: WALLS ( -- )  0 2 GCOL  64 64 GO  1216 64 DRAW  1216 896 DRAW  64 896 DRAW  64 64 DRAW ;
: COURT ( -- )  1 MODE  ." Rally"  NET WALLS ;

( The ball is character 224, drawn with exclusive or, so that a second drawing rubs it out. )
: BALL-SHAPE ( -- )
  23 >VDU 224 >VDU  60 126 255 255 255 255 126 60  8 0 DO >VDU LOOP ;

VARIABLE BALL-X ( -- a )   VARIABLE BALL-Y ( -- a )
VARIABLE SPEED-X ( -- a )  VARIABLE SPEED-Y ( -- a )

: BALL ( -- )  3 3 GCOL  BALL-X @ BALL-Y @ GO  5 >VDU 224 >VDU 4 >VDU ;
: TRAIL ( -- )  0 1 GCOL  69 BALL-X @ 16 + BALL-Y @ 16 - PLOT ;

: OUTSIDE? ( n low high -- f )  3 PICK <  ROT ROT <  OR ;
: BOUNCE ( speed -- )  DUP @ NEGATE SWAP !  17 -12 149 1 SOUND ;
: FLY ( -- )
  SPEED-X @ BALL-X +!  BALL-X @ 80 1168 OUTSIDE? IF SPEED-X BOUNCE THEN
  SPEED-Y @ BALL-Y +!  BALL-Y @ 112 880 OUTSIDE? IF SPEED-Y BOUNCE THEN ;

: RALLY ( steps -- )
  COURT BALL-SHAPE  96 BALL-X !  496 BALL-Y !  16 SPEED-X !  12 SPEED-Y !  BALL
  0 DO  BALL TRAIL FLY BALL  2 ?KEY 0< NOT IF LEAVE THEN  LOOP ;
