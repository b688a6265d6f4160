\ STEP takes the controls from the stack, so a test can play the game a frame at a time.

NEEDS TESTING
NEEDS GAME

: HOLD-FOR ( controls frames -- )  0 DO DUP STEP LOOP DROP ;
: CLEAR-SKY ( -- )  START  SAUCERS 0 DO  380 40 I SPRITE-MOVE  LOOP ;
: AHEAD-BY ( pixels -- )  SHIP SPRITE-XY >R + R> 0 SPRITE-MOVE ;
: RAM ( -- )  0 GRACE !  0 LAUNCH  0 AHEAD-BY  0 STEP ;

TESTING the ship moves, and stays in the sky
T{ CLEAR-SKY  JOY-RIGHT 5 HOLD-FOR  SHIP SPRITE-XY -> 58 112 }T
T{ CLEAR-SKY  JOY-UP JOY-LEFT OR 60 HOLD-FOR  SHIP SPRITE-XY -> 8 28 }T

TESTING a shot is heard, and scores when it hits
T{ CLEAR-SKY  JOY-FIRE STEP  SHOT SPRITE-SHOWN? 0=  1 PLAYING? 0= -> 0 0 }T
T{ 0 40 HOLD-FOR  SHOT SPRITE-SHOWN?  SCORE @ -> 0 0 }T
T{ CLEAR-SKY  40 AHEAD-BY  JOY-FIRE STEP  0 5 HOLD-FOR  SCORE @  LIVES @ -> 10 3 }T

TESTING a crash costs one life, and then the ship is safe for a while
T{ CLEAR-SKY  RAM  LIVES @ -> 2 }T
T{ 0 LAUNCH  0 AHEAD-BY  0 STEP  LIVES @ -> 2 }T

TESTING the last crash ends the game, and after a pause fire starts another
T{ RAM RAM  JOY-FIRE STEP  LIVES @  SHIP SPRITE-SHOWN?  FIRST-SIGN SPRITE-SHOWN? 0= -> 0 0 0 }T
T{ JOY-FIRE 80 HOLD-FOR  LIVES @  FIRST-SIGN SPRITE-SHOWN? -> 3 0 }T
