\ The Next's display modes and text sizes.

NEEDS IDE_MODE@
: (MODE) ( -- n ) \ The layer that is showing, plus 4 times its sub-mode.
  IDE_MODE@ NIP NIP NIP ;

: NARROWCHAR ( -- ) \ Print characters 4 pixels wide. Not for layer 0.
  30 EMITC 4 EMITC ;

: WIDECHAR ( -- ) \ Print characters 8 pixels wide. Not for layer 0.
  30 EMITC 8 EMITC ;

: PAUSEOFF ( -- ) \ Scroll without waiting for a key. Not for layer 0.
  26 EMITC 0 EMITC ;

NEEDS IDE_MODE!
: LAYER! ( n -- ) \ Show layer 0, 10, 11, 12, 13 or 20, in decimal or hex, and change nothing else.
  DUP 20 = OVER $20 = OR OVER 2 = OR IF DROP $0200 ELSE
    DUP IF
      DUP 16 < IF 10 ELSE 16 THEN -
      DUP 4 U< 0= 10 ?ERROR  $0100 +
    THEN
  THEN IDE_MODE! ;

NEEDS GRAPHICS
: LAYER0-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER0.
  ;
LAYER0

NEEDS GRAPHICS
: LAYER10-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER10.
  ;
LAYER10

NEEDS GRAPHICS
: LAYER11-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER11.
  ;
LAYER11

NEEDS GRAPHICS
: LAYER12-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER12.
  ;
LAYER12

NEEDS GRAPHICS
: LAYER13-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER13.
  ;
LAYER13

NEEDS GRAPHICS
: LAYER2-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER2.
  ;
LAYER2

NEEDS WIDE-LAYER2
: LAYER22-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER22.
  ;
LAYER22

NEEDS WIDE-LAYER2
: LAYER24-GRAPHICS ( -- ) \ Nothing: needing it loads GRAPHICS and runs LAYER24.
  ;
LAYER24

NEEDS GRAPHICS
: GRAPHICS-COMMON ( -- ) \ Nothing: needing it loads GRAPHICS.
  ;

$12 REG@ 2* CONSTANT L2-RAM-PAGE ( -- page ) \ The first 8K page of Layer 2. BMP-LOAD has a word of this name that counts banks.
