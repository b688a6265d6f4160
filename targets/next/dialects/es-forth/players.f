\ Players 0 to 3 and missiles 0 to 3, which are objects 0 to 7 and the sprites of those numbers.
\
\ The screen memory is laid out as on the Atari: a strip for the missiles, two bits each, then one for each
\ player, with a byte for each row. A sprite shows the 16 rows of its strip that start at its object's Y.

: MBASE ( -- a ) \ The address of the missiles' strip.
  (PM-RAM) (ENABLED) ;

0 VARIABLE (STRIP-SIZE) ( -- a )
: PBASE ( p -- a ) \ The address of a player's strip.
  3 AND 1+ (STRIP-SIZE) @ * MBASE + ;

\ Shapes: 16 rows each, the top one first

0 VARIABLE MSHAPE ( -- a ) \ The four missiles' shapes. A row is the low two bits of a byte.
  254 (RESERVE) DROP
: PSHAPE ( p -- a ) \ The address of a player's shape.
  3 AND 4 + 16 * MSHAPE + ;
: SSHAPE ( s -- a ) \ The address of one of the eight spare shapes.
  7 AND 8 + 16 * MSHAPE + ;

: (SHAPE!) ( bn .. b1 n a -- )
  DUP 16 ERASE  SWAP DUP 0> IF
    0 DO  I 16 < IF TUCK I + C! ELSE NIP THEN  LOOP
  ELSE DROP THEN DROP ;
: SLOAD ( bn .. b1 n s -- ) \ Set a spare shape from n bytes. The byte on top is its top row.
  SSHAPE (SHAPE!) ;
: S>P ( s p -- ) \ Copy a spare shape to a player's, without showing it yet.
  SWAP SSHAPE SWAP PSHAPE 16 CMOVE ;

\ The object in hand

0 VARIABLE (OBJECT) ( -- a )
0 VARIABLE (STRIP) ( -- a )
0 VARIABLE (BITS) ( -- a )                \ its part of a byte of the strip
0 VARIABLE (SHIFT) ( -- a )               \ and the lowest of those bits
: (TAKE) ( strip mask shift object -- )  (OBJECT) !  DUP (SHIFT) !  LSHIFT (BITS) !  (STRIP) ! ;
: (PLAYER) ( p -- )  3 AND >R  R@ PBASE $FF 0 R> (TAKE) ;
: (MISSILE) ( m -- )  3 AND >R  MBASE 3 R@ 2* R> 4 + (TAKE) ;

0 VARIABLE (PLACES) ( -- a )
  22 ALLOT
: (X) ( -- a )  (OBJECT) @ (PLACES) + ;
: (Y) ( -- a )  (X) 8 + ;
: (SIZE) ( -- a )  (X) 16 + ;
: (OWN-SHAPE) ( -- a )  (OBJECT) @ 4 XOR 16 * MSHAPE + ;
: (IN-STRIP) ( y -- y' )  (STRIP-SIZE) @ 1- AND ;
: (ROW) ( y -- a )  (IN-STRIP) (STRIP) @ + ;
: (ITS-ROWS) ( -- end first )  (Y) C@ 16 BOUNDS ;

\ Sends a row of a sprite's pattern: the bits of x from the highest, in a colour or transparent.
CODE (PATTERN-ROW) ( x colour -- )
  EXX  POP DE|  POP HL|  LDN B'| 16 N,
  HERE
    ADDHL HL|  LD A'| E|  JRF CY'| HOLDPLACE  LDN A'| $E3 N,  HERE DISP,  OUTA $5B P,
  DJNZ BACK,
  EXX  NEXT C;

\ The playfield starts at the Atari's column 48, and a column is two of the Next's pixels.
: (PLACE-SPRITE) ( -- )
  (OBJECT) @ $34 REG!
  (X) C@ 48 - 2*  DUP $35 REG!  1 8 (FIELD) $37 REG!
  (STRIP-SIZE) @ 128 =  (Y) C@ OVER LSHIFT $36 REG!
  (OBJECT) @ $C0 OR $38 REG!
  2*  (SIZE) C@ DUP 1 AND IF 2/ 2+ ELSE DROP 1 THEN 8 * OR  $39 REG! ;
: (SHOW) ( -- )
  (OBJECT) @ $303B P!
  (OBJECT) @ 4 AND IF 14 (SHIFT) @ - ELSE 8 THEN
  (ITS-ROWS) DO  I (ROW) C@ (BITS) @ AND OVER LSHIFT  (OBJECT) @ 3 AND (PATTERN-ROW)  LOOP DROP
  (PLACE-SPRITE) ;

: (ROW!) ( bits y -- )  (ROW) TUCK C@ XOR (BITS) @ AND TOGGLE ;
: (LIFT) ( -- )  (ITS-ROWS) DO 0 I (ROW!) LOOP ;
: (DRAW) ( -- )  (OWN-SHAPE)  (ITS-ROWS) DO  COUNT (SHIFT) @ LSHIFT I (ROW!)  LOOP DROP  (SHOW) ;
: (REMOVE) ( -- )  (STRIP-SIZE) @ 0 DO 0 I (ROW!) LOOP  (SHOW) ;
: (RESHAPE) ( bn .. b1 n -- )  (OWN-SHAPE) (SHAPE!) (DRAW) ;
: (RESIZE) ( n -- )  3 AND (SIZE) C!  (PLACE-SPRITE) ;
: (TO-X) ( x -- )  (X) C!  (PLACE-SPRITE) ;
: (TO-Y) ( y -- )  (LIFT)  (IN-STRIP) (Y) C!  (DRAW) ;
: (TO-XY) ( x y -- )  SWAP (X) C!  (TO-Y) ;
: (RIGHT) ( n -- )  (X) C@ + (TO-X) ;
: (UP) ( n -- )  (Y) C@ SWAP - (TO-Y) ;

\ Directions go clockwise from 0, which is up. This is the part of a move that goes to the right.
: (RIGHTWARD) ( n direction -- n' )  DUP 3 AND 0> ROT AND  SWAP 4 AND IF MINUS THEN ;
: (MOVE) ( n direction -- )  2DUP (RIGHTWARD) (X) C@ + (X) C!  2+ (RIGHTWARD) (UP) ;

: CPMR ( -- ) \ Take every player and missile off the screen.
  MBASE (STRIP-SIZE) @ 5 * ERASE  4 0 DO  I (PLAYER) (SHOW)  I (MISSILE) (SHOW)  LOOP ;

: PM-GRAPHICS ( n -- ) \ Reserve the strips in the dictionary, with 1 or 2 TV lines to a row, and show sprites.
  1 AND 1+ 128 *  DUP 5 * (RESERVE) (PM-RAM) !  (STRIP-SIZE) !  (PLACES) 24 ERASE
  $E3 $4B REG!  (PAINT) CPMR  $15 REG@ %10000000 AND %01000011 OR $15 REG! ;

: PCOL ( p hue luminance -- ) \ Set the colour of a player and of its missile.
  ROT 3 AND -ROT (COLOUR!) ;

: CLRP ( p -- ) \ Take a player off the screen.
  (PLAYER) (REMOVE) ;
: PLOAD ( bn .. b1 n p -- ) \ Set a player's shape from n bytes, and show it.
  (PLAYER) (RESHAPE) ;
: PDRAW ( p -- ) \ Show a player's shape at its place.
  (PLAYER) (DRAW) ;
: PSIZE ( p n -- ) \ Make a player twice as wide for 1, four times for 3, and normal for 0 or 2.
  SWAP (PLAYER) (RESIZE) ;
: PPH ( x p -- ) \ Put a player in a column.
  (PLAYER) (TO-X) ;
: PPV ( y p -- ) \ Put a player's top on a row.
  (PLAYER) (TO-Y) ;
: MPH ( p n -- ) \ Move a player right.
  SWAP (PLAYER) (RIGHT) ;
: MPV ( p n -- ) \ Move a player up.
  SWAP (PLAYER) (UP) ;
: PPLOT ( p x y -- ) \ Put a player at a place.
  ROT (PLAYER) (TO-XY) ;
: PMOVE ( p n direction -- ) \ Move a player by n in one of eight directions.
  ROT (PLAYER) (MOVE) ;
: PX@ ( p -- x ) \ A player's column.
  (PLAYER) (X) C@ ;
: PY@ ( p -- y ) \ A player's top row.
  (PLAYER) (Y) C@ ;

: CLRM ( m -- ) \ Take a missile off the screen.
  (MISSILE) (REMOVE) ;
: MLOAD ( bn .. b1 n m -- ) \ Set a missile's shape from n bytes, and show it.
  (MISSILE) (RESHAPE) ;
: MDRAW ( m -- ) \ Show a missile's shape at its place.
  (MISSILE) (DRAW) ;
: MSIZE ( m n -- ) \ Set a missile's width, as PSIZE does a player's.
  SWAP (MISSILE) (RESIZE) ;
: PMH ( x m -- ) \ Put a missile in a column.
  (MISSILE) (TO-X) ;
: PMV ( y m -- ) \ Put a missile's top on a row.
  (MISSILE) (TO-Y) ;
: MMH ( m n -- ) \ Move a missile right.
  SWAP (MISSILE) (RIGHT) ;
: MMV ( m n -- ) \ Move a missile up.
  SWAP (MISSILE) (UP) ;
: MPLOT ( m x y -- ) \ Put a missile at a place.
  ROT (MISSILE) (TO-XY) ;
: MMOVE ( m n direction -- ) \ Move a missile by n in one of eight directions.
  ROT (MISSILE) (MOVE) ;
: MX@ ( m -- x ) \ A missile's column.
  (MISSILE) (X) C@ ;
: MY@ ( m -- y ) \ A missile's top row.
  (MISSILE) (Y) C@ ;
