\ The tilemap: 40 by 32 cells, border and all, of up to 256 tiles with 16 colours. A cell has the tile in its low
\ byte, and in its high byte a palette offset and the bits of SPRITE-STYLE.
\
\ The hardware reads only pages 10 and 11, where hi-res keeps its text: the cells go in one, the tiles in the other.

NEEDS REG-BITS!  NEEDS (CYCLIC)  NEEDS (CLIP-WINDOW)  NEEDS PAGE@  NEEDS (?ROOM)
NEEDS IDE_MODE!  NEEDS VALUE  NEEDS TO

$4000 CONSTANT (CELLS) ( -- a )
11 CONSTANT (TILE-PAGE) ( -- page )

\ In the other layers page 11 holds Forth itself. Changing the layer must not hide Layer 2.
: (TAKE-TILE-PAGE) ( -- )
  $53 REG@ (TILE-PAGE) = IF  $69 REG@  $0102 IDE_MODE!  $80 $69 REG-BITS!  THEN ;

: TILES-LOAD ( page u -- ) \ Load u bytes of tiles from pages: 32 to a tile, two pixels to a byte.
  DUP $2001 U< 0= 10 ?ERROR  32 (?ROOM)  (TAKE-TILE-PAGE)
  0 ?DO  DUP I PAD 32 PAGE>  PAD (TILE-PAGE) I 32 >PAGE  32 +LOOP DROP ;

: TILES! ( a u tile -- ) \ Load u bytes of tiles from memory, from that tile on.
  2DUP 255 AND 32 *  $2000 SWAP -  SWAP U<  OVER 256 U< 0= OR 10 ?ERROR  (TAKE-TILE-PAGE)
  32 * (TILE-PAGE) SWAP ROT >PAGE ;

\ The screen's cells.

\ A routine for CALL: turns the column in L and the row in E into an address in HL. Carry is clear off the screen.
CODE (TILE-ADDRESS) ( -- )
  LD A'| H|  ORA D|  RETF NZ|
  LD A'| E|  CPN 32 N,  RETF NC|  LD A'| L|  CPN 40 N,  RETF NC|
  LDN D'| 40 N,  MUL  ADDHL DE|  ADDHL HL|  ADDHL, (CELLS) NN,  SCF  RET C;

CODE TILE! ( cell column row -- ) \ Put a cell on the screen, unless the place is off it.
  EXX  POP DE|  POP HL|  CALL ' (TILE-ADDRESS) AA,  POP DE|
  JRF NC'| HOLDPLACE  LD (HL)'| E|  INCX HL|  LD (HL)'| D|  HERE DISP,  EXX  NEXT C;

CODE TILE@ ( column row -- cell ) \ A cell of the screen; -1 off it.
  EXX  POP DE|  POP HL|  CALL ' (TILE-ADDRESS) AA,  LDX DE| -1 NN,
  JRF NC'| HOLDPLACE  LD E'| (HL)|  INCX HL|  LD D'| (HL)|  HERE DISP,  PUSH DE|  EXX  NEXT C;

: TILES-FILL ( cell -- ) \ Put one cell all over the screen.
  (CELLS) !  (CELLS) DUP CELL+ [ 40 32 * 1- CELLS ] LITERAL CMOVE ;

\ A map in pages, of any size, which repeats both ways. The screen has a copy of the part in view.

0 VALUE (MAP-PAGE) ( -- page )
40 VALUE MAP-WIDTH ( -- n ) \ The columns of the map.
32 VALUE MAP-HEIGHT ( -- n ) \ The rows of the map.
0 VALUE (MAP-LEFT) ( -- column )
0 VALUE (MAP-TOP) ( -- row )

: (MAP-PLACE) ( column row -- page offset )
  MAP-HEIGHT (CYCLIC) MAP-WIDTH *  SWAP MAP-WIDTH (CYCLIC) + CELLS  (MAP-PAGE) SWAP ;

\ Copies u bytes of each row in view, from that column of the map, to the screen from a down.
: (COPY-COLUMNS) ( a u column -- )
  MAP-HEIGHT MAP-WIDTH * CELLS  SWAP (MAP-TOP) MAP-WIDTH * + CELLS
  3 PICK [ 40 32 * CELLS ] LITERAL BOUNDS DO
    (MAP-PAGE) OVER I 5 PICK PAGE>
    MAP-WIDTH 2* +  DUP 2 PICK U< 0= IF OVER - THEN
  [ 40 CELLS ] LITERAL +LOOP 2DROP 2DROP ;

\ The view comes in several parts if it has the map's right edge in it.
: (COPY-VIEW) ( -- )
  0 (MAP-LEFT) BEGIN
    40 2 PICK -  MAP-WIDTH 2 PICK - MIN >R
    OVER CELLS (CELLS) +  R@ CELLS ROT (COPY-COLUMNS)
    R> +  0  OVER 40 =
  UNTIL 2DROP ;

\ The hardware scrolls a side that is as long as the screen's. Along any other it moves by less than a cell.
: (SPLIT-VIEW) ( pixel cells screen-cells -- cell pixels )
  OVER = >R  8 * (CYCLIC)  R> IF 0 SWAP ELSE  DUP 3 RSHIFT SWAP 7 AND  THEN ;

: MAP-VIEW ( x y -- ) \ Scroll, so that this pixel of the map lies at the screen's top left corner.
  MAP-HEIGHT 32 (SPLIT-VIEW) $31 REG!
  SWAP MAP-WIDTH 40 (SPLIT-VIEW)  DUP 8 RSHIFT $2F REG!  $30 REG!
  2DUP (MAP-LEFT) - SWAP (MAP-TOP) - OR
  IF  TO (MAP-LEFT)  TO (MAP-TOP)  (COPY-VIEW)  ELSE 2DROP THEN ;

\ Scrolling by less than a cell brings the first column or row round to the far edge, so that edge is cut off.
: (MAP-USE) ( page width height -- )
  TO MAP-HEIGHT  TO MAP-WIDTH  TO (MAP-PAGE)  0 TO (MAP-LEFT)  0 TO (MAP-TOP)  0 0 MAP-VIEW
  0 MAP-WIDTH 40 = IF 159 ELSE 155 THEN  0 MAP-HEIGHT 32 = IF 255 ELSE 247 THEN  $1B (CLIP-WINDOW) ;

\ At those sizes no offset, and no pixel's place, overflows a cell.
: MAP-LOAD ( page width height -- ) \ Show a map in pages, of up to 28,672 cells and 4,095 to a side.
  2DUP UM* $7000 ROT U< OR >R  OVER 1- 4095 U<  OVER 1- 4095 U< AND 0=  R> OR 10 ?ERROR
  (MAP-USE) (COPY-VIEW) ;

: MAP@ ( column row -- cell ) \ A cell of the map.
  (MAP-PAGE) IF  (MAP-PLACE) PAGE@  ELSE  SWAP 40 (CYCLIC) SWAP 32 (CYCLIC) TILE@  THEN ;

\ A small map has the same cell in several places on the screen.
: (SHOW-CELL) ( cell column row -- )
  (MAP-TOP) - MAP-HEIGHT (CYCLIC)  SWAP (MAP-LEFT) - MAP-WIDTH (CYCLIC)  SWAP
  BEGIN DUP 32 < WHILE
    OVER BEGIN DUP 40 < WHILE  3 PICK OVER 3 PICK TILE!  MAP-WIDTH +  REPEAT DROP
    MAP-HEIGHT +
  REPEAT DROP 2DROP ;

: MAP! ( cell column row -- ) \ Change a cell of the map, and of the screen if it is in view.
  (MAP-PAGE) IF  2 PICK 2 PICK 2 PICK (MAP-PLACE) PAGE!  THEN  (SHOW-CELL) ;

\ Showing it.

: TILEMAP-ON ( -- ) \ Show the tilemap in place of the text, which must not be printed meanwhile. Colour 15 is transparent.
  (TAKE-TILE-PAGE)  0 $6E REG!  $20 $6F REG!  15 $4C REG!
  $80 $80 $68 REG-BITS!  $81 $EF $6B REG-BITS! ;

: TILEMAP-OFF ( -- ) \ Hide the tilemap, forget the map, and show the text screen again, blank.
  0 $80 $6B REG-BITS!  0 40 32 (MAP-USE)
  (CELLS) $1800 ERASE  $53 REG@ (TILE-PAGE) - IF  (CELLS) (TILE-PAGE) 0 $1800 >PAGE  THEN
  0 $80 $68 REG-BITS! ;
