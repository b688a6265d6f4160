\ The Kempston mouse, read at every interrupt, with sprite 0 as its pointer.
\ As in GRAPHICS, x runs down and y across, but from the corner of the border: the paper starts at 32 32.

NEEDS INTERRUPTS
MARKER (FORGET-MOUSE) ( -- )

VARIABLE MOUSE-RX ( -- a ) \ Holds the mouse's vertical count, times 256.
VARIABLE MOUSE-RY ( -- a ) \ Holds the mouse's horizontal count, times 256.
VARIABLE MOUSE-RS ( -- a ) \ Holds the buttons, low when pressed, and in bits 4 to 7 the wheel.
VARIABLE MOUSE-DX ( -- a ) \ Holds how far the mouse moved down in the last frame.
VARIABLE MOUSE-DY ( -- a ) \ Holds how far the mouse moved right in the last frame.
VARIABLE MOUSE-DS ( -- a ) \ Holds the change in MOUSE-RS over the last frame.
VARIABLE MOUSE-X ( -- a ) \ Holds the pointer's distance from the top, 0 to 255.
VARIABLE MOUSE-Y ( -- a ) \ Holds the pointer's distance from the left, 0 to 319.
VARIABLE MOUSE-S ( -- a ) \ Holds the events that MOUSE has not yet collected.
VARIABLE (POINTER) ( -- a ) \ Holds the sprite's fourth attribute: $80 shows it.

\ A row of the picture: # is black, o white, and the rest transparent.
: (FACE-ROW) ( "row" -- )
  PAD 64 + BL WORD COUNT  2 PICK 16 BLANK  2 PICK SWAP CMOVE
  16 BOUNDS DO
    I C@ DUP [CHAR] o = IF DROP $FF ELSE [CHAR] # = IF 0 ELSE $4B REG@ THEN THEN C,
  LOOP ;

CREATE MOUSE-FACE ( -- a ) \ The pointer's 16 by 16 picture, which MOUSE-ON sends to the sprite.
  (FACE-ROW) #.........
  (FACE-ROW) ##........
  (FACE-ROW) #o#.......
  (FACE-ROW) #oo#......
  (FACE-ROW) #ooo#.....
  (FACE-ROW) #oooo#....
  (FACE-ROW) #ooooo#...
  (FACE-ROW) #oooooo#..
  (FACE-ROW) #ooooooo#.
  (FACE-ROW) #oooo#####
  (FACE-ROW) #o#oo#....
  (FACE-ROW) ##.#oo#...
  (FACE-ROW) ...#oo#...
  (FACE-ROW) ....##....
  (FACE-ROW) ..........
  (FACE-ROW) ..........

\ Registers $34 to $38 leave alone whatever the foreground is sending to the sprite ports.
: (SHOW-POINTER) ( -- )
  $34 REG@  0 $34 REG!
  MOUSE-Y @ $35 REG!  MOUSE-X @ $36 REG!  MOUSE-Y 1+ C@ $37 REG!  (POINTER) @ $38 REG!
  $34 REG! ;

: (MOVED) ( count variable -- n )
  >R 8 LSHIFT  DUP R@ @ -  SWAP R> !
  8 RSHIFT $80 XOR $80 - ;

: (BUTTON-EVENTS) ( now before -- events )
  2DUP XOR 7 AND  TUCK AND  -ROT AND 8 LSHIFT OR ;

: (WHEEL-EVENT) ( now before -- event )
  $F0 AND SWAP $F0 AND SWAP - $F0 AND
  DUP IF  $80 < IF $1000 ELSE $0010 THEN  THEN ;

: (SLIDE) ( n variable limit -- )
  >R TUCK @ + 0 MAX R> MIN SWAP ! ;

: (READ-MOUSE) ( -- events )
  $FFDF P@ MOUSE-RX (MOVED) NEGATE MOUSE-DX !
  $FBDF P@ MOUSE-RY (MOVED) MOUSE-DY !
  $FADF P@ MOUSE-RS @  OVER MOUSE-RS !  2DUP - MOUSE-DS !
  2DUP (BUTTON-EVENTS) -ROT (WHEEL-EVENT) OR ;

: MOUSE-DELTA ( -- ) \ Read the mouse and move its pointer. An interrupt word of your own should call this.
  (READ-MOUSE) MOUSE-S @ OR MOUSE-S !
  MOUSE-DX @ MOUSE-X 255 (SLIDE)  MOUSE-DY @ MOUSE-Y 319 (SLIDE)
  (SHOW-POINTER) ;

: MOUSE! ( f -- ) \ Show the pointer, or hide it if f is false.
  IF $80 ELSE 0 THEN (POINTER) !  (SHOW-POINTER) ;

: MOUSE-XY ( -- x y ) \ The pointer's distances from the top and from the left.
  MOUSE-X @ MOUSE-Y @ ;

: ?MOUSE ( -- f ) \ True if MOUSE has an event to give.
  MOUSE-S @ 0= 0= ;

\ Interrupts wait meanwhile, so that no event is lost.
CODE MOUSE ( -- events ) \ Collect the presses, releases and turns of the wheel since the last time.
  LDX HL| 0 NN,  LDAI  DI
  PUSH BC|  LDX() BC| MOUSE-S AA,  LD()HL MOUSE-S AA,  LD H'| B|  LD L'| C|  POP BC|
  JPF PO| HERE 3 + AA,  EI
  PUSH HL|  NEXT C;

: MOUSE-ON ( -- ) \ Start the mouse, as loading it does. A standalone program, or a warm start, needs this.
  ISR-OFF
  0 $303B P!  MOUSE-FACE 256 BOUNDS DO  I C@ $5B P!  LOOP
  $15 REG@ 3 OR $15 REG!
  (READ-MOUSE) DROP  0 MOUSE-S !  0 MOUSE-DX !  0 MOUSE-DY !  -1 MOUSE!
  ['] MOUSE-DELTA ISR-XT !  ISR-ON ;

: NO-MOUSE ( -- ) \ Stop the mouse, hide its pointer, and forget it and everything after it.
  ISR-OFF  ['] NOOP ISR-XT !  0 MOUSE!  [COMPILE] (FORGET-MOUSE) ;

64 MOUSE-X !  64 MOUSE-Y !  MOUSE-ON
