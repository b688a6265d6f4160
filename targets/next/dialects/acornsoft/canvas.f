\ The BBC Micro's screen modes, on Layer 2 at 640 by 256 in sixteen colours. A pixel of the mode is
\ one, two or four of those wide. Here x and y count the mode's pixels from the top left.

VARIABLE SHOWING ( -- a )      \ true in every mode but 7
VARIABLE FATNESS ( -- a )      \ a pixel is 1 << FATNESS wide
VARIABLE LAST-COLOUR ( -- a )

: PIXELS-ACROSS ( -- n )  640 FATNESS @ RSHIFT ;

\ A pen is the bits of a byte to keep, times 256, plus the bits then to flip.
: BOTH-PIXELS ( colour -- byte )  LAST-COLOUR @ AND 17 * ;
: >PEN ( action colour -- pen )
  BOTH-PIXELS SWAP
  DUP 1 = IF  DROP DUP 255 XOR 256 * OR EXIT  THEN
  DUP 2 = IF  DROP 256 * EXIT  THEN
  DUP 4 = IF  2DROP -1 BOTH-PIXELS 3  THEN
  IF $FF00 OR THEN ;

VARIABLE PEN ( -- a )

: HALF-PEN ( x -- pen )  1 AND IF PEN @ $0F0F AND $F000 ELSE PEN @ $F0F0 AND $0F00 THEN OR ;

\ Marks n pixels downwards, as the pattern's bits say.
: STROKE ( n pattern x y -- )
  FATNESS @ 1 = IF  (COLUMN) PEN @ SWAP (STROKE) EXIT  THEN
  FATNESS @ 0= IF  OVER 2/ SWAP (COLUMN) SWAP HALF-PEN SWAP (STROKE) EXIT  THEN
  SWAP 2* SWAP (COLUMN) >R  2DUP PEN @ R@ (STROKE)  PEN @ R> 256 + (STROKE) ;

\ The limits are inclusive.
: FILL-BOX ( left right top bottom -- )
  OVER - 1+  2SWAP 1+ SWAP ?DO  2DUP SWAP 255 I ROT STROKE  LOOP 2DROP ;

\ Bits 0, 1 and 2 of an actual colour are red, green and blue. Bit 3 would flash.
CREATE RRRGGGBB ( -- a )  $00 C, $E0 C, $1C C, $FC C, $03 C, $E3 C, $1F C, $FF C,
CREATE FOUR-COLOURS ( -- a )  0 C, 1 C, 3 C, 7 C,

: PALETTE! ( rrrgggbb index -- )  $43 REG@ >R  $10 $43 REG!  $40 REG!  $41 REG!  R> $43 REG! ;
: ACTUAL-COLOUR! ( actual logical -- )  SWAP 7 AND RRRGGGBB + C@  SWAP LAST-COLOUR @ AND PALETTE! ;

: DEFAULT-PALETTE ( -- )
  LAST-COLOUR @ 1+ 0 DO
    LAST-COLOUR @ 1 = IF I 7 * ELSE LAST-COLOUR @ 3 = IF I FOUR-COLOURS + C@ ELSE I THEN THEN
    I ACTUAL-COLOUR!
  LOOP ;

\ NextZXOS keeps pages 18 to 23 for Layer 2. This size needs the next four too.
: IDE-BANK ( reason page -- failed? )  0 0 $01BD M_P3DOS >R 2DROP 2DROP R> ;
: FREE-PAGES ( end -- )  24 ?DO  3 I IDE-BANK DROP  LOOP ;
: RESERVE-PAGES ( -- )  28 24 DO  2 I IDE-BANK IF I FREE-PAGES 25 ITS ERROR THEN  LOOP ;

: LAYER2-SIZE ( right bottom size -- )
  $70 REG!  1 $1C REG!  SWAP 0 $18 REG! $18 REG!  0 $18 REG! $18 REG! ;

VARIABLE OLD-TRANSPARENT ( -- a )

: SHOW-CANVAS ( -- )
  SHOWING @ IF EXIT THEN
  RESERVE-PAGES  -1 SHOWING !
  $14 REG@ OLD-TRANSPARENT !  1 $14 REG!  \ a colour that no mode has
  9 $12 REG!  159 255 $20 LAYER2-SIZE  2 $123B P! ;

: HIDE-CANVAS ( -- )
  SHOWING @ 0= IF EXIT THEN
  0 $123B P!  255 191 0 LAYER2-SIZE  OLD-TRANSPARENT @ $14 REG!
  16 0 DO I I PALETTE! LOOP
  28 FREE-PAGES  0 SHOWING ! ;
