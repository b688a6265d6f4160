\ A picture on Layer 2, from lines, circles and fills. Type SUNSET, and any key to leave.

NEEDS GRAPHICS  NEEDS J  NEEDS WITHIN  NEEDS CHOOSE  NEEDS RANDOMIZE

: RGB ( red green blue -- )  \ chooses a colour: 0 to 7, 0 to 7 and 0 to 3
  -ROT SWAP 8 * + 4 * + TO ATTRIB ;

: ACROSS ( x -- )  0 OVER 255 DRAW-LINE ;

: SKY ( -- )
  128 0 DO  I 18 / 1+ 7 MIN  I 48 - 0 MAX 16 /  I 56 < 2 AND I 56 96 WITHIN - RGB  I ACROSS  LOOP ;

: STARS ( -- )
  7 7 3 RGB  1 RANDOMIZE  60 0 DO  48 CHOOSE 256 CHOOSE PLOT  LOOP ;

: DISC ( x y r -- )
  0 SWAP DO  2DUP I CIRCLE  2DUP SWAP 1+ SWAP I CIRCLE  -1 +LOOP 2DROP ;

: SUN ( -- )
  7 6 0 RGB 104 128 40 DISC  7 7 1 RGB 104 128 30 DISC ;

CREATE PEAKS ( -- a )  \ the ridge's row at every 16th column
  84 C, 70 C, 92 C, 80 C, 104 C, 112 C, 127 C, 127 C, 127 C,
  127 C, 127 C, 108 C, 98 C, 76 C, 94 C, 66 C, 88 C,

: PEAK ( n -- x y )  DUP PEAKS + C@ SWAP 16 * ;

\ PAINT stops at a change of colour, so each stripe of sky under the ridge takes a call of its own.
: MOUNTAINS ( -- )
  1 0 1 RGB  16 0 DO  I PEAK I 1+ PEAK DRAW-LINE  LOOP  127 ACROSS
  17 0 DO  127 I PEAK DROP 1+ 127 MIN ?DO  I J 16 * 255 MIN PAINT  LOOP  LOOP ;

: GROUND ( -- )
  0 0 1 RGB  192 128 DO I ACROSS LOOP  7 1 3 RGB
  13 -12 DO  128 128 I 11 * +  191 128 I 48 * +  DRAW-LINE  LOOP
  9 0 DO  128 I DUP * + ACROSS  LOOP ;

\ Layer 2 has the border of the layer under it, and hi-res has none of its own.
: PICTURE ( -- )
  LAYER0 LAYER2 0 .BORDER  SKY STARS SUN MOUNTAINS GROUND ;

: SUNSET ( -- )  PICTURE  KEY DROP  LAYER12 CLS ;

.( Type SUNSET ) CR
