\ The Atari's nine colour registers, shown through the Next's second palettes so that BASIC's stay as they are.
\ A register holds a hue times 16, plus an even luminance.

VARIABLE (MODE) ( -- a )

\ What SETCOLOR's five registers hold at first; then the four players' registers, and those five.
CREATE (USUAL) ( -- a )  $28 C, $CA C, $94 C, $46 C, 0 C,  \ orange, green, blue, red and black
CREATE (COLOURS) ( -- a )  0 , 0 ,  5 ALLOT
: (REGISTER) ( n -- colour )  (COLOURS) + 4 + C@ ;
: (USUAL-COLOURS) ( -- )  (USUAL) (COLOURS) 4 + 5 CMOVE ;
(USUAL-COLOURS)

\ Each hue at luminance 6, as three octal digits: red, green and blue.
CREATE (HUES) ( -- a )
8 BASE !
  333 , 430 , 520 , 521 , 523 , 415 , 326 , 226 ,
  136 , 135 , 144 , 143 , 141 , 240 , 340 , 431 ,
DECIMAL

: (LEVEL) ( luminance hue shift -- level )  7 SWAP (FIELD) + 3 - 0 MAX 7 MIN ;
: (>RGB) ( colour -- rgb )
  DUP 7 1 (FIELD)  SWAP 30 3 (FIELD) (HUES) + @
  2DUP 6 (LEVEL) 3 LSHIFT >R  2DUP 3 (LEVEL) R> + 3 LSHIFT  -ROT 0 (LEVEL) + ;

\ Text, and mode 8's ink, have the hue of the background.
: (INK) ( -- colour )  2 (REGISTER) $F0 AND  1 (REGISTER) 15 AND OR ;

: (PIXEL-COLOUR) ( pixel -- colour )
  (MODE) @ 8 = IF  IF (INK) ELSE 2 (REGISTER) THEN EXIT  THEN
  (MODE) @ 9 = IF  4 (REGISTER) OR EXIT  THEN
  (MODE) @ 10 = IF  DUP 11 > IF 8 - ELSE 8 MIN THEN  (COLOURS) + C@ EXIT  THEN
  (MODE) @ 11 = IF  DUP IF 16 * 4 (REGISTER) OR THEN EXIT  THEN
  DUP IF 1- 3 AND ELSE DROP 4 THEN (REGISTER) ;

: (PALETTE) ( which -- )  %1110 OR $43 REG!  0 $40 REG! ;
: (RGB,) ( rgb -- )  DUP 2/ $44 REG!  1 AND $44 REG! ;
: (COLOUR,) ( colour -- )  (>RGB) (RGB,) ;
: (SIXTEEN,) ( colour -- )  (>RGB) 16 0 DO DUP (RGB,) LOOP DROP ;

\ No hue gives $E3, so nothing is transparent.
: (PAINT) ( -- )
  $E3 $14 REG!
  $40 (PALETTE)  (INK) (SIXTEEN,)  2 (REGISTER) (SIXTEEN,)               \ text
  $50 (PALETTE)  16 0 DO I (PIXEL-COLOUR) (COLOUR,) LOOP                 \ the playfield
  (MODE) @ 8 = IF 4 (REGISTER) ELSE 0 (PIXEL-COLOUR) THEN (COLOUR,)      \ and its border
  $60 (PALETTE)  4 0 DO (COLOURS) I + C@ (COLOUR,) LOOP ;                \ players

: (COLOUR!) ( n hue luminance -- )  15 AND SWAP 16 * +  SWAP (COLOURS) + C!  (PAINT) ;

: SETCOLOR ( register hue luminance -- ) \ Set one of the colour registers 0 to 4.
  ROT  4 OVER U< 132 (?FAIL)  4 + -ROT (COLOUR!) ;

: (UNPAINT) ( -- )  $43 REG@ 2 AND IF  0 $43 REG!  0 $14 REG!  THEN ;
