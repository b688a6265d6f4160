\ Points, lines, circles and fills on any layer. x is the row and y the column; all is clipped to the screen.

MARKER NO-GRAPHICS ( -- ) \ Forget the graphics library and everything after it.
: GRAPHICS ( -- ) \ Nothing: FORGET GRAPHICS removes the library.
  ;

\ Programs count on getting these words with the library.
NEEDS LAYERS  NEEDS +TO  NEEDS CASE  NEEDS FLIP  NEEDS INVERT  NEEDS .BORDER  NEEDS _BLACK  NEEDS [']
-1 (TINT) !

\ Points. The words with no stack effect are routines like those of pixels.f.

CODE (FLIP) ( -- )
  CALL ' (CLIP) AA,  RETF NC|  XORA (HL)|  LD (HL)'| A|  RET C;

CODE (ERASE) ( -- )
  CALL ' (CLIP) AA,  RETF NC|  CPL  ANDA A|
  JRF Z'| HOLDPLACE  ANDA (HL)|  LD (HL)'| A|  RET  HERE DISP,
  LDA() ' BACKGROUND >BODY AA,  LD (HL)'| A|  RET C;

CODE XPLOT ( x y -- ) \ Invert a pixel; a second XPLOT puts it back.
  EXX  POP DE|  POP BC|  CALL ' (FLIP) AA,  EXX  NEXT C;

CODE UNPLOT ( x y -- ) \ Turn a pixel to paper.
  EXX  POP DE|  POP BC|  CALL ' (ERASE) AA,  EXX  NEXT C;

CODE POINT ( x y -- n ) \ True if a pixel is inked; in LoRes and on Layer 2, its colour.
  EXX  POP DE|  POP BC|  CALL ' (CLIP) AA,
  LDX() DE| ' (OUTSIDE) >BODY AA,
  JRF NC'| HOLDPLACE
    LD E'| (HL)|  LD D'| B|  CPN $FF N,
    JRF Z'| HOLDPLACE  ANDA E|  NEG  SBCHL HL|  EXDEHL  HERE DISP,
  HERE DISP,  PUSH DE|  EXX  NEXT C;

CODE PIXELADD ( x y -- a ) \ The address of a pixel's byte, with its page mapped; 0 off the screen.
  EXX  POP DE|  POP BC|  CALL ' (CLIP) AA,
  JRF CY'| HOLDPLACE  SBCHL HL|  HERE DISP,
  PUSH HL|  EXX  NEXT C;

CODE (>CELL) ( a1 -- a2 )
  POP HL|  CALL ' (CELL) AA,  PUSH HL|  NEXT C;

\ The manual describes the first form, and official vForth has the second. No column is as high as an address.
: PIXELATT ( x y -- a ) ( c a -- ) \ The address of a pixel's attribute; or store c as that of the pixel at a.
  DUP $4000 U< IF  PIXELADD DUP IF (>CELL) THEN  ELSE  (>CELL) C!  THEN ;

: COORD-CHECK ( x y -- x y f ) \ True if the point is on the screen.
  OVER V-RANGE U<  OVER H-RANGE U< AND ;

: XY-RATIO ( n1 -- n2 ) \ How many rows are as long as n1 columns.
  (ASPECT) 1- IF 2/ THEN ;

\ The pen, with which lines and circles are drawn.

CODE (PEN) ( -- )  JP ' (DRAW) AA, C;

: (PEN!) ( routine -- )  ['] (PEN) 1+ ! ;
: PEN-INK ( -- ) \ Make lines and circles ink their pixels, as they do at first.
  ['] (DRAW) (PEN!) ;
: PEN-PAPER ( -- ) \ Make lines and circles turn their pixels to paper.
  ['] (ERASE) (PEN!) ;
: PEN-XOR ( -- ) \ Make lines and circles invert their pixels.
  ['] (FLIP) (PEN!) ;

\ Lines, by Bresenham's method.

\ HL becomes its distance from DE. A is 0 if it was greater, else 8, which turns an INCX into a DECX.
CODE (DISTANCE) ( -- )
  ANDA A|  SBCHL DE|  LD A'| H|
  JPF PO| HERE 3 + AA,  CPL  \ an overflow flips the sign
  ANDN $80 N,  RETF Z|
  XORA A|  SUBA L|  LD L'| A|  SBCA A|  SUBA H|  LD H'| A|
  LDN A'| 8 N,  RET C;

\ The point is in one register set. The other has the longer distance in BC, the shorter in DE and the
\ error in HL. The steps left are on the stack, above Forth's registers.
CODE (TRACE) ( -- )
  HERE  JRF NC'| 1 D,  NOP  NOP  \ the short step and the long one go here
  CALL ' (PEN) AA,  EXX
  EX(SP)HL  LD A'| H|  ORA L|  DECX HL|  EX(SP)HL
  JRF Z'| HOLDPLACE
    SBCHL DE|  JRF NC'| 1 D,  ADDHL BC|
    EXX  JP SWAP AA,
  HERE DISP,  POP HL|  POP BC|  POP DE|  JP ' (RESTORE-WINDOW) AA, C;

CODE DRAW-LINE ( x0 y0 x1 y1 -- ) \ Draw a line, with both its ends.
  EXX  CALL ' (NOTE-WINDOW) AA,  POP DE|  POP BC|  POP HL|
  CALL ' (DISTANCE) AA,  ORN $13 N,  EXAFAF  \ INCX DE|
  EX(SP)HL  PUSH DE|  LD D'| B|  LD E'| C|
  CALL ' (DISTANCE) AA,  ORN $03 N,  POP DE|  \ INCX BC|
  PUSH HL|  EXX
  POP HL|  EXDEHL  EX(SP)HL  PUSH BC|
  LD C'| A|  EXAFAF  LD B'| A|
  ANDA A|  SBCHL DE|  ADDHL DE|
  JRF NC'| HOLDPLACE  EXDEHL  LD B'| C|  LD C'| A|  HERE DISP,
  LD()X BC| ' (TRACE) 2 + AA,
  PUSH HL|  LD B'| H|  LD C'| L|  DECX HL|  SRL H|  RR L|
  EXX  JP ' (TRACE) 4 + AA, C;

\ Circles.

CREATE (CENTRE) ( -- a ) \ Holds the centre of the circle being drawn: y, then x.
  0 , 0 ,

\ Draws in row BC, on both sides of the centre at the distance HL, which it keeps.
CODE (PAIR) ( -- )
  PUSH HL|  LDX() DE| (CENTRE) AA,  ADDHL DE|  EXDEHL
  CALL ' (PEN) AA,
  POP DE|  LD A'| D|  ORA E|  EXDEHL  RETF Z|
  PUSH HL|  EXDEHL  LDHL() (CENTRE) AA,  SBCHL DE|  EXDEHL
  CALL ' (PEN) AA,  POP HL|  RET C;

\ Draws the point DE rows and HL columns from the centre, and its mirror images. Keeps both.
CODE (MIRROR) ( -- )
  PUSH DE|
  LDA() ' (ASPECT) >BODY AA,  RRA
  JRF CY'| HOLDPLACE  SRL D|  RR E|  HERE DISP,
  PUSH DE|  PUSH HL|
  LDHL() (CENTRE) 2 + AA,  ADDHL DE|  LD B'| H|  LD C'| L|
  POP HL|  CALL ' (PAIR) AA,
  POP DE|  LD A'| D|  ORA E|
  JRF Z'| HOLDPLACE
    PUSH HL|  LDHL() (CENTRE) 2 + AA,  SBCHL DE|  LD B'| H|  LD C'| L|
    POP HL|  CALL ' (PAIR) AA,
  HERE DISP,  POP DE|  RET C;

\ a, in DE, counts up through an eighth of the circle, and b, in HL, is the root of r*r - a*a, rounded.
\ The stack holds by how much that square may still shrink before b must.
CODE CIRCLE ( x y r -- ) \ Draw a circle. In hi-res r counts columns, and the circle is round.
  EXX  CALL ' (NOTE-WINDOW) AA,
  POP DE|  POP HL|  LD()HL (CENTRE) AA,  POP HL|  LD()HL (CENTRE) 2 + AA,
  LDX HL| 0 NN,  CALL ' (DISTANCE) AA,
  DECX HL|  PUSH HL|  INCX HL|  LDX DE| 0 NN,
  HERE
    CALL ' (MIRROR) AA,
    ANDA A|  SBCHL DE|  ADDHL DE|  JRF Z'| HOLDPLACE SWAP
    EXDEHL  CALL ' (MIRROR) AA,  EXDEHL
    LD B'| H|  LD C'| L|  EX(SP)HL
    PUSH DE|  SCF  RL E|  RL D|  SBCHL DE|  POP DE|  INCX DE|
    JRF NC'| HOLDPLACE  DECX BC|  ADDHL BC|  ADDHL BC|  HERE DISP,
    EX(SP)HL  LD H'| B|  LD L'| C|
    ANDA A|  SBCHL DE|  ADDHL DE|
  JRF NC'| BACK,
  HERE DISP,  POP HL|  EXX  JP ' (RESTORE-WINDOW) AA, C;

\ Fills. A span is inked as soon as it is found, and waits in a queue to have its neighbours searched.

VARIABLE (OLD) ( -- a ) \ Holds the colour that PAINT is replacing.

\ As (PIXEL), and sets Z if the point is on the screen and has that colour.
CODE (MATCH) ( -- )
  CALL ' (CLIP) AA,  JRF CY'| HOLDPLACE  ORN 1 N,  RET  HERE DISP,
  LD B'| A|  LDA() (OLD) AA,  XORA (HL)|  ANDA B|
  LD A'| B|  LDN B'| 0 N,  RET C;

CODE (SPREAD) ( x y step -- y' ) \ Ink from y on, up to the first pixel that does not match.
  EXX  POP HL|  POP DE|  POP BC|  PUSH HL|
  HERE  CALL ' (MATCH) AA,  JRF NZ'| HOLDPLACE
    CALL ' (INK) AA,  POP HL|  PUSH HL|  ADDHL DE|  EXDEHL
  JR SWAP BACK,
  HERE DISP,  POP HL|  PUSH DE|  EXX  NEXT C;

CODE (SEEK) ( x y end -- y' f ) \ Find the first pixel that matches, from y and before end.
  EXX  POP HL|  POP DE|  POP BC|  PUSH HL|  DECX DE|
  HERE  INCX DE|  POP HL|  PUSH HL|  SCF  SBCHL DE|
    JRF CY'| HOLDPLACE  CALL ' (MATCH) AA,
  JRF NZ'| SWAP BACK,
  HERE DISP,  POP HL|  PUSH DE|  CCF  SBCHL HL|  PUSH HL|  EXX  NEXT C;

\ The queue is a ring in the lower half of the free memory, with 5 bytes to a span.
VARIABLE (HEAD) ( -- a )
VARIABLE (TAIL) ( -- a )
VARIABLE (RING-END) ( -- a )

: (RING) ( -- a )  PAD 128 + ;

: (ADVANCE) ( variable -- a )
  DUP @ TUCK 5 +  DUP (RING-END) @ U< 0= IF DROP (RING) THEN  SWAP ! ;

: (SPAN) ( x y -- end )
  2DUP -1 (SPREAD) 1+ >R  OVER SWAP 1+ 1 (SPREAD)
  TUCK R> SWAP  (TAIL) (ADVANCE) DUP >R 2!  R> 4 + C!
  (TAIL) @ (HEAD) @ = 2 ?ERROR ;

: (SEARCH-ROW) ( x y end -- )
  >R BEGIN  OVER SWAP R@ (SEEK) WHILE  OVER SWAP (SPAN)  REPEAT
  R> DROP 2DROP ;

: (FILL-FROM) ( x y -- )
  (RING) DUP (HEAD) ! DUP (TAIL) !  SP@ OVER - DUP 64 < 2 ?ERROR  2/ + (RING-END) !
  (SPAN) DROP
  BEGIN (HEAD) @ (TAIL) @ - WHILE
    (HEAD) (ADVANCE) DUP 4 + C@ SWAP 2@
    2 PICK 1- 2 PICK 2 PICK (SEARCH-ROW)
    ROT 1+ -ROT (SEARCH-ROW)
  REPEAT ;

: (FLOOD) ( x y -- )
  COORD-CHECK 0= IF 2DROP EXIT THEN
  2DUP POINT DUP (OLD) !  (OUTSIDE) IF ATTRIB 255 AND = THEN
  IF 2DROP ELSE (FILL-FROM) THEN ;

CODE (START-FILL) ( -- )  EXX  CALL ' (NOTE-WINDOW) AA,  EXX  NEXT C;

: PAINT ( x y -- ) \ Ink the whole area around a point that has the point's colour, whatever its shape.
  (START-FILL) (FLOOD) (RESTORE-WINDOW) ;
