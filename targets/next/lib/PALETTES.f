\ The palettes. Each layer has two, of 256 colours. A colour has three bits each of red, green and blue.

NEEDS REG-BITS!  NEEDS (PAGED)  NEEDS (SEND-PART)  NEEDS [']

0 CONSTANT ULA-PALETTE ( -- palette ) \ The Spectrum screen's: 16 inks, and then 16 papers.
1 CONSTANT LAYER2-PALETTE ( -- palette ) \ Layer 2's.
2 CONSTANT SPRITE-PALETTE ( -- palette ) \ The sprites'.
3 CONSTANT TILE-PALETTE ( -- palette ) \ The tilemap's.
: SECOND-PALETTE ( palette1 -- palette2 ) \ The same layer's spare palette.
  4 OR ;

: RGB ( red green blue -- colour ) \ Make a colour from three levels of 0 to 7.
  7 AND  SWAP 7 AND 3 LSHIFT OR  SWAP 7 AND 6 LSHIFT OR ;
: IN-FRONT ( colour1 -- colour2 ) \ On Layer 2, this colour covers every other layer.
  $8000 OR ;

\ Register $43 keeps its other bits, but for the one that stops the index from stepping.
CODE (PALETTE-SELECT) ( index palette -- )
  EXX  POP HL|  LD A'| L|  ANDN 7 N,  SWAPNIB  LD L'| A|
  LDX BC| $243B NN,  LDN A'| $43 N,  OUT(C) A'|  INC B'|  IN(C) A'|
  ANDN $0F N,  ORA L|  OUT(C) A'|
  POP HL|  LD A'| L|  NEXTREGA $40 P,  EXX  NEXT C;

\ Register $44 takes the top eight bits, and then the ninth with the one for IN-FRONT.
CODE (COLOUR-SEND) ( colour -- )
  POP HL|  LD A'| H|  RRA  LD A'| L|  RRA  NEXTREGA $44 P,
  LD A'| H|  XORA L|  ANDN $80 N,  XORA L|  ANDN $81 N,  NEXTREGA $44 P,  NEXT C;

: COLOUR! ( colour index palette -- ) \ Set one colour of a palette.
  (PALETTE-SELECT) (COLOUR-SEND) ;

: COLOUR@ ( index palette -- colour ) \ Read one colour of a palette.
  (PALETTE-SELECT)  $41 REG@ 2*  $44 REG@  DUP 1 AND SWAP $80 AND 8 LSHIFT OR OR ;

CODE (PALETTE-PART) ( -- )
  PUSH BC|  LDX BC| $243B NN,  LDN A'| $44 N,  OUT(C) A'|  POP BC|  JP ' (SEND-PART) AA, C;

: PALETTE-LOAD ( page u palette -- ) \ Load u bytes of colours from pages, two to each as register $44 takes them.
  OVER 513 U< 0= 10 ?ERROR
  0 SWAP (PALETTE-SELECT)  0 $253B ROT ['] (PALETTE-PART) (PAGED) ;

: PALETTE-RESET ( palette -- ) \ Give each index the colour RRRGGGBB, as all but the ULA's have at first.
  0 SWAP (PALETTE-SELECT)  256 0 DO  I $41 REG!  LOOP ;

: PALETTE-SHOW ( palette -- ) \ Make a layer take its colours from this one of its two palettes.
  DUP 4 AND 0= 0=  SWAP 3 AND
  DUP TILE-PALETTE = IF  DROP $10 $6B  ELSE  2 SWAP LSHIFT $43  THEN  REG-BITS! ;

: TRANSPARENT! ( c -- ) \ Make the colour RRRGGGBB transparent on Layer 2 and the Spectrum's screen.
  $14 REG! ;
: BACKDROP! ( c -- ) \ Show the colour RRRGGGBB where every layer is transparent.
  $4A REG! ;
