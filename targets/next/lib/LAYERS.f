\ The six display modes: where each keeps its pixels, and the words that choose one.
\ Pages of the screen appear in the window at $E000. A single pixel's page stays there.

NEEDS H-RANGE  NEEDS .INK  NEEDS .BORDER  NEEDS LAYER!  NEEDS PAUSEOFF  NEEDS [']

\ Routines for (PIXEL), (CELL) and (INK), which pixels.f describes.

CODE (NEXT-PIXEL) ( -- )
  LD D'| C|  PIXELAD  SETAE  LD D'| B|  SCF  RET C;

\ Bytes of pixels come from pages 10 and 11 by turns.
CODE (HIRES-PIXEL) ( -- )
  PUSH DE|  SRL D|  RR E|  LD D'| C|  PIXELAD  POP DE|
  LD A'| H|  ORN $E0 N,  LD H'| A|
  LD A'| E|  RRCA RRCA RRCA  ANDN 1 N,  ORN 10 N,  NEXTREGA $57 P,
  SETAE  SCF  RET C;

\ Pages 10 and 11 hold 48 rows each.
CODE (LORES-PIXEL) ( -- )
  LDN H'| 10 N,  LD A'| C|  CPN 48 N,
  JRF CY'| HOLDPLACE  SUBN 48 N,  INC H'|  HERE DISP,
  LD L'| A|  LD A'| H|  NEXTREGA $57 P,
  LD A'| L|  LD L'| E|  SLA L|  RRA  RR L|  ORN $E0 N,  LD H'| A|
  SCF  SBCA A|  RET C;

\ Six pages hold 32 rows each. (FIND-LAYER2) puts the first one's number in the ADDN, here and below.
CODE (LAYER2-PIXEL) ( -- )
  LD A'| C|  RLCA RLCA RLCA  ANDN 7 N,  ADDN 0 N,  NEXTREGA $57 P,
  LD A'| C|  ORN $E0 N,  LD H'| A|  LD L'| E|
  SCF  SBCA A|  RET C;

CODE (HICOLOUR-CELL) ( -- )
  NEXTREG $57 P, 11 N,  LD A'| H|  ORN $E0 N,  LD H'| A|  RET C;

CODE (HIRES-CELL) ( -- )  LDX HL| 0 NN,  RET C;

CODE (RGB-CELL) ( -- )  RET C;

CODE (HIRES-INK) ( -- )  ORA (HL)|  LD (HL)'| A|  RET C;

CODE (RGB-INK) ( -- )  LDA() ' ATTRIB >BODY AA,  LD (HL)'| A|  RET C;

\ A figure can afford to put back the page that it found, which may hold a string. (NOTE-WINDOW) is a
\ routine that changes A and BC, and keeps the page's number in the NEXTREG.
CODE (RESTORE-WINDOW) ( -- )  NEXTREG $57 P, 0 N,  NEXT C;
CODE (NOTE-WINDOW) ( -- )
  LDX BC| $243B NN,  LDN A'| $57 N,  OUT(C) A'|  INC B'|  IN(C) A'|
  LD()A ' (RESTORE-WINDOW) 3 + AA,  RET C;

CODE (ANY-PLOT) ( x y -- )
  EXX  POP DE|  POP BC|  CALL ' (DRAW) AA,  EXX  NEXT C;

\ Layer 2 is where speed counts most, so it has no calls, and the inner interpreter in line.
CODE (LAYER2-PLOT) ( x y -- )
  EXX  POP DE|  POP HL|
  LD A'| D|  ORA H|  JRF NZ'| HOLDPLACE
  LD A'| L|  CPN 192 N,  JRF NC'| HOLDPLACE
    RLCA RLCA RLCA  ANDN 7 N,  ADDN 0 N,  NEXTREGA $57 P,
    LD A'| L|  ORN $E0 N,  LD D'| A|
    LDA() ' ATTRIB >BODY AA,  LD(X)A DE|
  HERE DISP,  HERE DISP,  EXX
  LDA(X) BC|  INCX BC|  LD L'| A|  LDA(X) BC|  INCX BC|  LD H'| A|  JPHL C;

CODE PLOT ( x y -- ) \ Ink the pixel in row x and column y with ATTRIB.
  JP ' (ANY-PLOT) AA, C;

: (FIND-LAYER2) ( -- )
  $12 REG@ 2*  DUP [ ' (LAYER2-PIXEL) 7 + ] LITERAL C!
  [ ' (LAYER2-PLOT) 18 + ] LITERAL C! ;

\ A layer's record: its ATTRIB, its glyph width, its number for LAYER!, its size, and its routines.
VARIABLE (LAYER) ( -- a ) \ Holds the record of the layer being drawn on.

: (LAYER,) ( plot ink cell pixel width height number glyph attrib -- )
  9 0 DO , LOOP ;

: (JUMP!) ( a xt -- a' )  OVER @ SWAP 1+ !  CELL+ ;

: (DRAW-ON) ( record -- )
  (LAYER) @ IF  ATTRIB (LAYER) @ !  THEN
  DUP (LAYER) !  DUP @ TO ATTRIB  6 +
  DUP @ TO V-RANGE  CELL+  DUP @ TO H-RANGE  CELL+
  ['] (PIXEL) (JUMP!)  ['] (CELL) (JUMP!)  ['] (INK) (JUMP!)  ['] PLOT (JUMP!)  DROP
  H-RANGE 511 > 1 AND 1+ TO (ASPECT)  (RGB?) TO (OUTSIDE)  (FIND-LAYER2) ;

\ Hi-res has one pair of colours for the whole screen, so those stay.
: (SET-COLOURS) ( -- )
  (RGB?) IF  ATTRIB .INK  BACKGROUND .PAPER  1 .BORDER EXIT THEN
  (ASPECT) 1 = IF
    ATTRIB DUP .INK  DUP 3 RSHIFT DUP .PAPER .BORDER
    DUP 6 RSHIFT .BRIGHT  7 RSHIFT .FLASH
  THEN ;

\ Holds a word that undoes what the present layer has set up, or 0.
VARIABLE (ON-LEAVING) ( -- a )
: (LEAVE-LAYER) ( -- )
  (ON-LEAVING) @  0 (ON-LEAVING) !  DUP 1- HERE U< IF EXECUTE ELSE DROP THEN ;

: (LAYER:) ( "name" -- )
  CREATE DOES> (LEAVE-LAYER)
    DUP 4 + @ LAYER!  DUP (DRAW-ON)
    CELL+ @ ?DUP IF  30 EMITC EMITC  PAUSEOFF  THEN
    (TINT) @ IF (SET-COLOURS) THEN ;

(LAYER:) LAYER0 ( -- ) \ Show and draw on the Spectrum's screen: 256 by 192, two colours to a cell.
  ' (ANY-PLOT) ' (ULA-INK) ' (ULA-CELL) ' (NEXT-PIXEL)  256 192  0 0 14 (LAYER,)
(LAYER:) LAYER10 ( -- ) \ Show and draw in LoRes: 128 by 96, 256 colours.
  ' (ANY-PLOT) ' (RGB-INK) ' (RGB-CELL) ' (LORES-PIXEL)  128 96  10 4 6 (LAYER,)
(LAYER:) LAYER11 ( -- ) \ Show and draw on the Spectrum's screen, with 64 columns of text.
  ' (ANY-PLOT) ' (ULA-INK) ' (ULA-CELL) ' (NEXT-PIXEL)  256 192  11 4 14 (LAYER,)
(LAYER:) LAYER12 ( -- ) \ Show and draw in hi-res, the mode that Forth starts in: 512 by 192, two colours.
  ' (ANY-PLOT) ' (HIRES-INK) ' (HIRES-CELL) ' (HIRES-PIXEL)  512 192  12 8 8 (LAYER,)
(LAYER:) LAYER13 ( -- ) \ Show and draw in hi-colour: 256 by 192, two colours to each 8 pixels of a row.
  ' (ANY-PLOT) ' (ULA-INK) ' (HICOLOUR-CELL) ' (NEXT-PIXEL)  256 192  13 4 14 (LAYER,)
(LAYER:) (LAYER2) ( -- )
  ' (LAYER2-PLOT) ' (RGB-INK) ' (RGB-CELL) ' (LAYER2-PIXEL)  256 192  20 4 216 (LAYER,)

\ If black is the transparent colour, in register $14, it would show the old screen.
: (OPAQUE-BLACK) ( -- )
  $14 REG@ 0= IF  $E3 $14 REG!  THEN ;
: LAYER2 ( -- ) \ Show and draw on Layer 2: 256 by 192, 256 colours.
  (OPAQUE-BLACK) (LAYER2) ;
: LAYER20 ( -- ) \ The same as LAYER2.
  LAYER2 ;

\ Drawing starts on whatever layer is showing, and on layer 0 in its colours.
CREATE (SUB-MODES) ( -- a )  ' LAYER10 , ' LAYER11 , ' LAYER12 , ' LAYER13 ,
: (SHOWING) ( -- record )
  (MODE) DUP 1 AND IF  2/ 6 AND (SUB-MODES) + @
  ELSE  2 AND IF ['] (LAYER2) ELSE ['] LAYER0 THEN  THEN >BODY ;
: (TAKE-OVER) ( -- )
  (SHOWING) (DRAW-ON)  (MODE) 0= IF  $5C8D C@ TO ATTRIB  THEN ;
(TAKE-OVER)
