\ The cursor and the colours. Each word suits the layer that is showing.

: .AT ( row column -- ) \ Move the cursor.
  22 EMITC  SWAP EMITC EMITC ;

: .TAB ( column -- ) \ Print blanks as far as a column.
  23 EMITC EMITC 0 EMITC ;

0 CONSTANT _BLACK ( -- n ) \ Colour 0.
1 CONSTANT _BLUE ( -- n ) \ Colour 1.
2 CONSTANT _RED ( -- n ) \ Colour 2.
3 CONSTANT _MAGENTA ( -- n ) \ Colour 3.
4 CONSTANT _GREEN ( -- n ) \ Colour 4.
5 CONSTANT _CYAN ( -- n ) \ Colour 5.
6 CONSTANT _YELLOW ( -- n ) \ Colour 6.
7 CONSTANT _WHITE ( -- n ) \ Colour 7.

\ BORDCR keeps the colour for the beeper, with an ink that shows on it.
: .BORDER ( n -- ) \ Set the colour of the border.
  7 AND  DUP $FE P!  DUP 8 *  SWAP 4 < 7 AND OR  $5C48 C! ;

\ ATTR_T and MASK_T go to ATTR_P and MASK_P, and P_FLAG's even bits to its odd ones.
: .PERM ( -- ) \ Make layer 0's temporary colours permanent.
  $5C8F @ $5C8D !  $5C91 C@ $55 AND 3 * $5C91 C! ;

0 CONSTANT (MODE) ( -- n ) \ The layer that is showing, plus 4 times its sub-mode.

14 CONSTANT ATTRIB ( -- c ) \ A value: the attribute that drawing uses, or its colour in LoRes and on Layer 2.
1 CONSTANT BACKGROUND ( -- c ) \ A value: the colour of the paper in LoRes and on Layer 2.

NEEDS (MODE)  NEEDS ATTRIB  NEEDS .PERM  NEEDS VALUE  NEEDS TO
: (RGB?) ( -- f )  (MODE) 1- 2 U< ;
: (CONTROL) ( n code -- )
  EMITC EMITC  (MODE) 0= IF .PERM THEN ;
: (SET-BITS) ( n mask shift code -- )
  >R >R  TUCK AND  DUP R@ LSHIFT
  ROT R> LSHIFT 255 XOR ATTRIB AND OR TO ATTRIB
  R> (CONTROL) ;
: .INK ( n -- ) \ Set the ink for text and drawing: 0 to 7, or to 255 in LoRes and on Layer 2.
  (RGB?) IF  DUP TO ATTRIB 16 (CONTROL)  ELSE  7 0 16 (SET-BITS)  THEN ;
: .PAPER ( n -- ) \ Set the paper for text, drawing and CLS.
  (RGB?) IF  DUP TO BACKGROUND 17 (CONTROL)  ELSE  7 3 17 (SET-BITS)  THEN ;
: .FLASH ( n -- ) \ Turn flashing on with 1, or off with 0, where the layer has attributes.
  (RGB?) IF DROP ELSE  1 7 18 (SET-BITS)  THEN ;
: .BRIGHT ( n -- ) \ Turn bright colours on with 1, or off with 0, where the layer has attributes.
  (RGB?) IF DROP ELSE  1 6 19 (SET-BITS)  THEN ;
: .INVERSE ( n -- ) \ Print in inverse video with 1, or in true video with 0.
  1 AND 20 (CONTROL) ;
: .OVER ( n -- ) \ Print over what is there with 1, or in its place with 0.
  1 AND 21 (CONTROL) ;

: UDG+ ( c1 -- c2 ) \ The code of the user-defined graphic for a letter from A to U.
  UPPER 79 + ;
