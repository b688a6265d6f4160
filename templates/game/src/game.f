\ Night Run: fly over the city, and shoot the saucers. PLAY starts it.
\ The screen is 320 by 256, and the sprites themselves remember where everything is.

NEEDS CONTROLS
NEEDS VSYNC
NEEDS CHOOSE
NEEDS SCENE
NEEDS NOISES

\ Patterns, as they come in ships.png.
0 CONSTANT SHIP-PATTERN
2 CONSTANT SAUCER-PATTERN
4 CONSTANT BLAST-PATTERN
7 CONSTANT SHOT-PATTERN

\ Sprites. The saucers are 0 to 5.
6 CONSTANT SAUCERS
6 CONSTANT SHIP
7 CONSTANT SHOT

VARIABLE SCORE
VARIABLE LIVES
VARIABLE CLOCK                  \ frames, up to the 1,280 after which the sky comes round
VARIABLE GRACE                  \ frames for which the ship cannot be hit
CREATE BURNING  SAUCERS ALLOT   \ for each saucer, the frames that its blast has left

: LIMITED ( n low high -- n' ) \ Keep n between the two.
  ROT MIN MAX ;

: FLICKER ( pattern -- pattern' ) \ This pattern and the next, by turns.
  CLOCK @ 4 AND IF 1+ THEN ;

: POINTS ( n -- ) \ Add to the score.
  SCORE @ + 9999 MIN  DUP SCORE !  SHOW-SCORE ;

\ The ship

: STEER ( controls -- ) \ Move the ship two pixels, within the sky.
  >STEP 2* SWAP 2*  SHIP SPRITE-XY >R
  + 8 240 LIMITED  SWAP R> + 28 200 LIMITED
  GRACE @ 4 AND IF BLAST-PATTERN ELSE SHIP-PATTERN FLICKER THEN  SHIP SPRITE ;

: SHOOT ( controls -- ) \ Fire, unless the last shot is still flying.
  JOY-FIRE AND 0=  SHOT SPRITE-SHOWN? OR IF EXIT THEN
  SHIP SPRITE-XY SHOT-PATTERN SHOT SPRITE  ZAPS ;

: MOVE-SHOT ( -- )
  SHOT SPRITE-XY  SWAP 8 + SWAP
  OVER 320 < IF  SHOT SPRITE-MOVE  ELSE  2DROP SHOT SPRITE-HIDE  THEN ;

: CRASH ( -- ) \ Lose a life. After the last, the ship is gone.
  CRASHES  80 GRACE !  -1 LIVES +!  LIVES @ SHOW-LIVES
  LIVES @ 0= IF  SHIP SPRITE-HIDE  -1 SHOW-SIGN  THEN ;

\ The saucers

: LAUNCH ( n -- ) \ Put a saucer beyond the right edge.
  >R  0 BURNING R@ + C!
  320 64 CHOOSE +  36 156 CHOOSE +  SAUCER-PATTERN R> SPRITE ;

: PACE ( n -- pixels ) \ Every other saucer is faster, and all speed up with the score.
  1 AND 1+  SCORE @ 8 RSHIFT 3 MIN + ;

: BOB ( n -- dy ) \ Up for 16 frames, then down.
  5 * CLOCK @ +  16 AND IF 1 ELSE -1 THEN ;

: FLY ( n -- ) \ Move a saucer. One that gets away comes again.
  >R  R@ SPRITE-XY R@ BOB +  SWAP R@ PACE - SWAP
  OVER 0< IF  2DROP R> LAUNCH  ELSE  SAUCER-PATTERN FLICKER R> SPRITE  THEN ;

: IGNITE ( n -- )
  12 SWAP BURNING + C! ;

: BURN ( n -- ) \ Show the next stage of a saucer's blast.
  >R  BURNING R@ + C@ 1-  DUP BURNING R@ + C!
  ?DUP IF  BLAST-PATTERN 2+ SWAP 2/ 2/ -  R> SPRITE-PATTERN  ELSE  R> LAUNCH  THEN ;

: COLLIDE ( n -- ) \ See whether a saucer has met the shot or the ship.
  DUP SHOT 11 SPRITES-NEAR? IF  IGNITE  SHOT SPRITE-HIDE  10 POINTS  BLASTS EXIT  THEN
  DUP SHIP 10 SPRITES-NEAR?  GRACE @ 0= AND IF  IGNITE CRASH  ELSE DROP THEN ;

: MOVE-SAUCERS ( -- )
  SAUCERS 0 DO  BURNING I + C@ IF  I BURN  ELSE  I FLY  I COLLIDE  THEN  LOOP ;

\ The game

: NEW-GAME ( -- )
  0 SCORE !  0 POINTS  0 GRACE !  MOST-LIVES DUP LIVES ! SHOW-LIVES  0 SHOW-SIGN
  48 112 SHIP-PATTERN SHIP SPRITE  SHOT SPRITE-HIDE
  SAUCERS 0 DO I LAUNCH LOOP ;

: RESTART ( controls -- ) \ After a pause, fire starts another game.
  GRACE @ IF DROP EXIT THEN  JOY-FIRE AND IF NEW-GAME THEN ;

: STEP ( controls -- ) \ All that happens in one frame.
  CLOCK @ 1+ 1280 MOD  DUP CLOCK !  SCROLL-TO
  GRACE @ 1- 0 MAX GRACE !
  LIVES @ IF  DUP STEER SHOOT  ELSE  RESTART  THEN
  MOVE-SHOT  MOVE-SAUCERS  SOUND-FRAME ;

: START ( -- )
  0 CLOCK !  SCENE  NOISES  NEW-GAME ;

: PLAY ( -- ) \ Play for ever.
  START  BEGIN  VSYNC  CONTROLS STEP  AGAIN ;
