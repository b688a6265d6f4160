\ Small words for the Next's hardware, which the game libraries share.

: REG-BITS! ( bits mask register -- ) \ Change only the bits of a Next register that are set in the mask.
  DUP >R REG@  ROT OVER XOR ROT AND XOR  R> REG! ;

CODE VSYNC ( -- ) \ Wait for the next frame's interrupt, which comes just after the picture's last line.
  EI  HALT  NEXT C;

\ The line may change between the two registers, so the high one is read again.
: RASTER ( -- line ) \ The line that the beam is on. The paper's first is 0.
  BEGIN  $1E REG@  $1F REG@  OVER $1E REG@ - WHILE  2DROP  REPEAT
  SWAP 8 LSHIFT OR ;

NEEDS REG-BITS!
: LAYER-ORDER ( order -- ) \ Stack the layers as SLU, LSU, SUL, LUS, USL or ULS says.
  $1C $15 REG-BITS! ;
$00 CONSTANT SLU ( -- order ) \ Sprites, then Layer 2, then the ULA and the tilemap, as at first.
$04 CONSTANT LSU ( -- order ) \ Layer 2, then sprites, then the ULA and the tilemap.
$08 CONSTANT SUL ( -- order ) \ Sprites, then the ULA and the tilemap, then Layer 2.
$0C CONSTANT LUS ( -- order ) \ Layer 2, then the ULA and the tilemap, then sprites.
$10 CONSTANT USL ( -- order ) \ The ULA and the tilemap, then sprites, then Layer 2.
$14 CONSTANT ULS ( -- order ) \ The ULA and the tilemap, then Layer 2, then sprites.

: (CYCLIC) ( n period -- u ) \ n modulo the period, and never negative.
  2DUP U< IF DROP EXIT THEN
  TUCK MOD  DUP 0< IF + ELSE NIP THEN ;

\ Each layer has one register for its four edges, and a bit in register $1C that starts it at the first.
: (CLIP-WINDOW) ( left right top bottom register -- ) \ Set the clip window that register $18, $19, $1A or $1B holds.
  >R  1 R@ $18 - LSHIFT $1C REG!
  2SWAP SWAP R@ REG! R@ REG!  SWAP R@ REG! R> REG! ;

CODE (READ-WINDOW) ( -- ) \ A routine for CALL: the page at $E000, in A. It changes BC.
  LDX BC| $243B NN,  LDN A'| $57 N,  OUT(C) A'|  INC B'|  IN(C) A'|  RET C;
