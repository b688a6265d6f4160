\ What is on the screen besides the ships: the sky, the city, the score and the lives.

NEEDS ASSETS
NEEDS PALETTES
NEEDS SPRITES
NEEDS TILEMAP
NEEDS L2

\ The patterns of marks.png follow those of ships.png.
SHIPS-COUNT CONSTANT ZERO-PATTERN
ZERO-PATTERN 10 + CONSTANT HEART-PATTERN
ZERO-PATTERN 11 + CONSTANT SIGN-PATTERN

\ The first sprites of the score, of the lives and of the sign.
20 CONSTANT FIRST-DIGIT
30 CONSTANT FIRST-HEART
40 CONSTANT FIRST-SIGN
3 CONSTANT MOST-LIVES

: SCENE ( -- ) \ Hand the pictures to the hardware.
  SKY-PALETTE LAYER2-PALETTE PALETTE-LOAD  SKY-PAGE L2-320
  TILEMAP-ON  CITY-PALETTE TILE-PALETTE PALETTE-LOAD  CITY-DATA TILES-LOAD  CITY-MAP MAP-LOAD
  SPRITES-ON  INKS-PALETTE SPRITE-PALETTE PALETTE-LOAD
  SHIPS-DATA 0 PATTERNS-LOAD  MARKS-DATA ZERO-PATTERN PATTERNS-LOAD
  SUL LAYER-ORDER ;

: SCROLL-TO ( distance -- ) \ Move the city that far, and the sky a quarter as far.
  DUP 2/ 2/ 0 L2-SCROLL  320 MOD 0 MAP-VIEW ;

: SHOW-DIGIT ( digit place -- ) \ Show a digit of the score; place 0 is the units.
  >R  44 R@ 8 * -  14  ROT ZERO-PATTERN +  R> FIRST-DIGIT + SPRITE ;

: SHOW-SCORE ( u -- ) \ Show four digits at the top left.
  4 0 DO  10 /MOD SWAP I SHOW-DIGIT  LOOP DROP ;

: SHOW-LIVES ( u -- ) \ Show that many hearts at the top right.
  MOST-LIVES 0 DO
    DUP I > IF  290 I 14 * -  14 HEART-PATTERN  I FIRST-HEART + SPRITE
    ELSE  I FIRST-HEART + SPRITE-HIDE  THEN
  LOOP DROP ;

: SHOW-SIGN ( f -- ) \ Show GAME OVER, or hide it.
  6 0 DO
    DUP IF  118 I 16 * +  104  I SIGN-PATTERN +  I FIRST-SIGN + SPRITE
    ELSE  I FIRST-SIGN + SPRITE-HIDE  THEN
  LOOP DROP ;
