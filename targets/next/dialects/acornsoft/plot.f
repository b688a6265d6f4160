\ Points, lines and triangles. Programs count 1280 by 1024 units from the bottom left.

\ The graphics window, in pixels.
VARIABLE CLIP-LEFT ( -- a )   VARIABLE CLIP-RIGHT ( -- a )
VARIABLE CLIP-TOP ( -- a )    VARIABLE CLIP-BOTTOM ( -- a )

\ In units: the origin, the graphics cursor, and the two places where that was before.
CREATE ORIGIN ( -- a )  4 ALLOT
CREATE CURSOR ( -- a )  12 ALLOT

VARIABLE FOREGROUND ( -- a )  VARIABLE BACKGROUND ( -- a )  \ pens

: +XY ( x1 y1 x2 y2 -- x y )  ROT + >R + R> ;
: >PIXEL ( x y -- x' y' )  SWAP FATNESS @ 1+ 0 DO 2/ LOOP  255 ROT 2/ 2/ - ;
: VISITED ( n -- x y )  4 * CURSOR + 2@ >PIXEL ;

: WHOLE-GRAPHICS-WINDOW ( -- )
  0 CLIP-LEFT !  PIXELS-ACROSS 1- CLIP-RIGHT !  0 CLIP-TOP !  255 CLIP-BOTTOM !
  0 0 ORIGIN 2!  CURSOR 12 ERASE ;

: FITS? ( last first size -- f )  2 PICK SWAP U< >R  U< 0= R> AND ;

\ As on the BBC Micro, a window that is not all on the screen is refused.
: GRAPHICS-WINDOW ( left bottom right top -- )
  ORIGIN 2@ +XY >PIXEL 2SWAP ORIGIN 2@ +XY >PIXEL  ( right top left bottom )
  3 PICK 2 PICK PIXELS-ACROSS FITS? >R  DUP 3 PICK 256 FITS? R> AND
  IF  CLIP-BOTTOM ! CLIP-LEFT ! CLIP-TOP ! CLIP-RIGHT !  ELSE 2DROP 2DROP THEN ;

: CLEAR-GRAPHICS ( -- )
  BACKGROUND @ PEN !  CLIP-LEFT @ CLIP-RIGHT @ CLIP-TOP @ CLIP-BOTTOM @ FILL-BOX ;

: OFF-SIDE? ( x -- f )  DUP CLIP-LEFT @ <  SWAP CLIP-RIGHT @ > OR ;

: DOT ( x y -- )
  OVER OFF-SIDE?  OVER CLIP-TOP @ < OR  OVER CLIP-BOTTOM @ > OR IF  2DROP EXIT  THEN
  1 255 2SWAP STROKE ;

: CLIPPED-STROKE ( pattern x top bottom -- )
  CLIP-BOTTOM @ MIN  OVER CLIP-TOP @ MAX >R  R@ - 1+  ( pattern x top n )
  DUP 1 <  3 PICK OFF-SIDE? OR IF  R> DROP 2DROP 2DROP EXIT  THEN
  R@ ROT - 7 AND >R  ROT 257 * R> LSHIFT 8 RSHIFT  ROT R> STROKE ;

\ Bresenham's line: every step goes along the longer side, and some along the shorter as well.
CREATE LONG-STEP ( -- a )   4 ALLOT
CREATE SHORT-STEP ( -- a )  4 ALLOT
VARIABLE LONG ( -- a )  VARIABLE SHORT ( -- a )  VARIABLE DRIFT ( -- a )

: UNIT ( n -- 1 | -1 )  0< 1 OR ;
: AIM ( dx dy -- )
  OVER ABS OVER ABS 2DUP MAX LONG !  2DUP MIN SHORT !  < >R
  SWAP UNIT 0  ROT 0 SWAP UNIT  R> IF 2SWAP THEN  SHORT-STEP 2!  LONG-STEP 2!
  LONG @ 2/ DRIFT ! ;
: ADVANCE ( x y -- x' y' )
  LONG-STEP 2@ +XY  SHORT @ NEGATE DRIFT +!
  DRIFT @ 0< IF  LONG @ DRIFT +!  SHORT-STEP 2@ +XY  THEN ;

\ Bit 3 of the PLOT code leaves out the last point, and bit 4 every other one.
: DRAW-LINE ( code -- )
  >R  1 VISITED  0 VISITED 2OVER NEGATE SWAP NEGATE SWAP +XY AIM
  R@ 16 AND 0= 1+ -ROT  LONG @ R> 8 AND 0= - 0 ?DO
    2 PICK I AND 0= IF 2DUP DOT THEN  ADVANCE
  LOOP 2DROP DROP ;

\ A triangle is filled a column at a time, between the edges that cross it.
CREATE CORNERS ( -- a )  16 ALLOT  \ in pixels, with the first repeated at the end
: CORNER ( n -- x y )  4 * CORNERS + 2@ ;

: WIDEN ( top bottom y -- top' bottom' )  TUCK MAX >R MIN R> ;
: CROSS-EDGE ( top bottom x n -- top' bottom' )
  SWAP >R  DUP CORNER SWAP R@ -  ROT 1+ CORNER SWAP R> -  ( y0 x0 y1 x1 )
  2 PICK OVER 2DUP MIN 0> -ROT MAX 0< OR IF  2DROP 2DROP EXIT  THEN
  2 PICK - ?DUP 0= IF  NIP >R WIDEN R> WIDEN EXIT  THEN
  >R 2 PICK - R> */ - WIDEN ;

: FILL-TRIANGLE ( -- )
  4 0 DO  I 3 MOD VISITED I 4 * CORNERS + 2!  LOOP
  $7FFF $8000  3 0 DO I CORNER DROP WIDEN LOOP
  CLIP-RIGHT @ MIN 1+  SWAP CLIP-LEFT @ MAX TUCK MAX SWAP ?DO
    255 I  $7FFF $8000  I 0 CROSS-EDGE  I 1 CROSS-EDGE  I 2 CROSS-EDGE  CLIPPED-STROKE
  LOOP ;

: MOVE-CURSOR ( x y absolute? -- )
  IF ORIGIN ELSE CURSOR THEN 2@ +XY  CURSOR DUP 4 + 8 CMOVE>  CURSOR 2! ;

\ Bits 0 and 1 of the code pick the pen, or none; bit 2 is set for absolute places; the rest is the shape.
: PLOT-SHAPE ( code x y -- )
  2 PICK 4 AND MOVE-CURSOR
  DUP 3 AND ?DUP 0= IF DROP EXIT THEN
  DUP 2 = IF DROP 4 0 >PEN ELSE 1 = IF FOREGROUND ELSE BACKGROUND THEN @ THEN PEN !
  DUP 64 < IF  DRAW-LINE EXIT  THEN
  $F8 AND  DUP 64 = IF  DROP 0 VISITED DOT EXIT  THEN
  80 - 5 ITS ?ERROR FILL-TRIANGLE ;
