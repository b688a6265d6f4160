\ Lines, circles and fills, on whichever layer is showing. Try LAYER0 ROSETTE, or LAYER13 on the Next.

NEEDS GRAPHICS

CREATE SINES ( -- a )  \ of every 15 degrees in a quarter turn, times 1000
  0 , 259 , 500 , 707 , 866 , 966 , 1000 ,

: SINE ( length step -- n )
  24 MOD 12 /MOD >R  DUP 6 > IF 12 SWAP - THEN
  CELLS SINES + @ 1000 */  R> IF NEGATE THEN ;

: CENTRE ( -- x y )  V-RANGE 2/ H-RANGE 2/ ;

: RADIUS ( -- r )  H-RANGE 23 64 */ ;

: AROUND ( r step -- x y )
  2DUP SINE XY-RATIO CENTRE DROP +  -ROT 6 + SINE CENTRE NIP + ;

: STAR ( -- )
  12 0 DO  RADIUS I 2* AROUND  RADIUS I 2* 10 + AROUND  DRAW-LINE  LOOP ;

: TIPS ( -- )
  12 0 DO  RADIUS 3 4 */ I 2* AROUND PAINT  LOOP ;

: ROSETTE ( -- )
  CLS  STAR TIPS  CENTRE RADIUS CIRCLE
  4 1 DO  CENTRE RADIUS I 16 */ CIRCLE  LOOP ;

.( Type ROSETTE ) CR
