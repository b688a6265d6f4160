\ Layer 2 over the whole display, border and all, for GRAPHICS. It takes ten pages, in which a column
\ of 256 bytes follows another. The ROM cannot print there.

NEEDS GRAPHICS  NEEDS (VEIL)  NEEDS (CLIP-WINDOW)  NEEDS PAGES-FILL

MARKER NO-LAYER24-GRAPHICS ( -- ) \ Forget the wide modes and everything after them.
: NO-LAYER22-GRAPHICS ( -- ) \ The same.
  [COMPILE] NO-LAYER24-GRAPHICS ;

: (FIRST-PAGE) ( -- page )
  $12 REG@ 2* ;

\ Routines like those of pixels.f. This one takes the column of bytes in HL.
CODE (COLUMN) ( -- )
  LD A'| L|  ANDN $E0 N,  ORA H|  RLCA RLCA RLCA  ADDN 0 N,  NEXTREGA $57 P,
  LD A'| L|  ORN $E0 N,  LD H'| A|  LD L'| C|  SCF  SBCA A|  RET C;

CODE (320-PIXEL) ( -- )
  LD H'| D|  LD L'| E|  JP ' (COLUMN) AA, C;

\ The left pixel of a byte is its high half.
CODE (640-PIXEL) ( -- )
  LD H'| D|  LD L'| E|  SRL H|  RR L|  CALL ' (COLUMN) AA,
  LDN A'| $F0 N,  BIT 0| E|  RETF Z|  CPL  RET C;

CODE (640-INK) ( -- )
  PUSH BC|  LD B'| A|  LDA() ' ATTRIB >BODY AA,  ANDN $0F N,  LD C'| A|  SWAPNIB  ORA C|
  XORA (HL)|  ANDA B|  XORA (HL)|  LD (HL)'| A|  POP BC|  RET C;

\ NextZXOS keeps only the first six pages for Layer 2. Reason 2 reserves a page, and 3 frees it.
VARIABLE (FIRST-SPARE) ( -- a )
: (SPARE-PAGE) ( reason n -- failed? )
  (FIRST-SPARE) @ + 0 0 $01BD M_P3DOS >R 2DROP 2DROP R> ;
: (FREE-SPARE) ( count -- )
  0 ?DO  3 I (SPARE-PAGE) DROP  LOOP ;
\ If NextZXOS's Layer 2 is still wide, this library was forgotten in that mode, and the pages are its own.
: (RESERVE-SPARE) ( -- )
  (LEAVE-LAYER)  (FIRST-PAGE) 6 + (FIRST-SPARE) !
  $70 REG@ $30 AND 0>  (FIRST-PAGE) 18 = AND IF 4 (FREE-SPARE) THEN
  4 0 DO  2 I (SPARE-PAGE) IF  I (FREE-SPARE) 40 ERROR  THEN  LOOP ;

: (RESOLUTION!) ( right bottom resolution -- )
  $70 REG!  0 -ROT 0 SWAP $18 (CLIP-WINDOW) ;
: (NARROW) ( -- )
  255 191 0 (RESOLUTION!)  4 (FREE-SPARE) ;
: (WIDEN) ( resolution -- )
  159 255 ROT (RESOLUTION!)  (OPAQUE-BLACK)  ['] (NARROW) (ON-LEAVING) !
  (FIRST-PAGE) [ ' (COLUMN) 8 + ] LITERAL C! ;

: L22-CLEAR ( -- ) \ Clear LAYER22 to BACKGROUND.
  BACKGROUND (FIRST-PAGE) 10 PAGES-FILL ;
: L4-CLEAR ( -- ) \ Clear LAYER24 to BACKGROUND.
  BACKGROUND 15 AND 17 * (FIRST-PAGE) 10 PAGES-FILL ;

(LAYER:) (LAYER22) ( -- )
  ' (ANY-PLOT) ' (RGB-INK) ' (RGB-CELL) ' (320-PIXEL)  320 256  20 0 216 (LAYER,)
(LAYER:) (LAYER24) ( -- )
  ' (ANY-PLOT) ' (640-INK) ' (RGB-CELL) ' (640-PIXEL)  640 256  20 0 15 (LAYER,)

: LAYER22 ( -- ) \ Show and draw on Layer 2 at 320 by 256, in 256 colours, cleared to BACKGROUND.
  (RESERVE-SPARE) (LAYER22)  $10 (WIDEN) L22-CLEAR ;

: LAYER24 ( -- ) \ Show and draw on Layer 2 at 640 by 256, in 16 colours, cleared to BACKGROUND.
  (RESERVE-SPARE) (LAYER24)  $20 (WIDEN) L4-CLEAR ;

\ GRAPHICS knows pixels of one bit and of eight. These two add those of four.
' POINT (VEIL)  ' PAINT (VEIL)
: POINT ( x y -- n ) \ As before; on LAYER24, the colour from 0 to 15.
  COORD-CHECK H-RANGE 640 = AND IF  TUCK PIXELADD C@  SWAP 1 AND IF 15 AND ELSE 4 RSHIFT THEN
  ELSE [ 3 PICK , ] THEN ;
: PAINT ( x y -- ) \ As before, and on LAYER24 too.
  COORD-CHECK H-RANGE 640 = AND 0= IF  [ 2 PICK , ] EXIT  THEN
  (START-FILL)  2DUP POINT DUP 17 * (OLD) !  ATTRIB 15 AND = IF 2DROP ELSE (FILL-FROM) THEN  (RESTORE-WINDOW) ;
(VEIL) DROP  (VEIL) DROP
