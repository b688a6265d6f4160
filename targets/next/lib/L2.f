\ Layer 2 for games: in any of its three sizes, in any pages, and scrolling. x runs across and y down, and
\ whatever falls off the picture is left out.
\
\ A picture is made of strips of 256 bytes, 32 to a page: rows at 256 by 192, and columns in the wider sizes.
\ At 640 a column of bytes has two of pixels, the left one in the high halves.

NEEDS LAYER-ORDER  NEEDS (CYCLIC)  NEEDS (CLIP-WINDOW)  NEEDS (READ-WINDOW)  NEEDS PAGES-FILL
NEEDS VALUE  NEEDS TO

256 VALUE L2-WIDTH ( -- n ) \ The picture's width in pixels.
192 VALUE L2-HEIGHT ( -- n ) \ The picture's height in pixels.
18 VALUE L2-PAGE ( -- page ) \ The first page of the picture that is drawn on.
\ The size is 0, 1 or 2, as in register $70.
0 VALUE (L2-SIZE) ( -- n )

: L2-PAGES ( -- n ) \ How many pages a picture of this size takes.
  (L2-SIZE) IF 10 ELSE 6 THEN ;

\ Showing a picture.

: L2-DRAW-ON ( page -- ) \ Draw on the picture at this even page from now on, shown or not.
  DUP $FF01 AND 10 ?ERROR  TO L2-PAGE ;

: L2-FLIP ( -- ) \ Show the picture that is drawn on, and draw on the one that was shown.
  $12 REG@ 2*  L2-PAGE 2/ $12 REG!  TO L2-PAGE ;

: L2-SCROLL ( x y -- ) \ Put this pixel at the top left corner; the picture wraps round. At 640, x goes by twos.
  L2-HEIGHT (CYCLIC) $17 REG!
  L2-WIDTH (CYCLIC)  (L2-SIZE) 2 = IF 2/ THEN  DUP 8 RSHIFT $71 REG!  $16 REG! ;

: (L2-SHAPE) ( page size width height -- )
  3 PICK L2-DRAW-ON  TO L2-HEIGHT  TO L2-WIDTH  TO (L2-SIZE)
  2/ $12 REG!  (L2-SIZE) 4 LSHIFT $70 REG!  0 0 L2-SCROLL
  0 (L2-SIZE) IF 159 ELSE 255 THEN  0 L2-HEIGHT 1-  $18 (CLIP-WINDOW) ;

\ NextZXOS starts with black as the transparent colour, which would show the text through a picture.
: (L2-SHOW) ( -- )
  $14 REG@ 0= IF  $E3 $14 REG!  THEN  $80 $80 $69 REG-BITS! ;

: L2-256 ( page -- ) \ Show, and draw on, the 256 by 192 picture in six pages from this even one. NextZXOS has one at 18.
  0 256 192 (L2-SHAPE) (L2-SHOW) ;
: L2-320 ( page -- ) \ The same for 320 by 256, in ten pages.
  1 320 256 (L2-SHAPE) (L2-SHOW) ;
: L2-640 ( page -- ) \ The same for 640 by 256 and 16 colours, in ten pages.
  2 640 256 (L2-SHAPE) (L2-SHOW) ;

: L2-OFF ( -- ) \ Hide Layer 2, and leave it as NextZXOS has it.
  0 $80 $69 REG-BITS!  18 0 256 192 (L2-SHAPE) ;

\ Pixels. The routines work in the other register set, and keep the page that was at $E000 in A'.

\ Takes x in DE and y in HL. Maps the pixel's page, and gives its address in HL and its bits in B.
\ Carry is clear if it is off the picture.
CODE (L2-ADDRESS) ( -- )
  LD A'| H|  ANDA A|  RETF NZ|
  LDA() ' L2-HEIGHT >BODY AA,  DEC A'|  CPA L|  CCF  RETF NC|
  LD C'| L|  LDHL() ' L2-WIDTH >BODY AA,  SBCHL DE|  CCF  RETF NC|
  LDN B'| $FF N,  LDA() ' (L2-SIZE) >BODY AA,  CPN 1 N,
  JRF Z'| HOLDPLACE
    JRF NC'| HOLDPLACE  LD A'| C|  LD C'| E|  LD E'| A|
    JR HOLDPLACE  SWAP HERE DISP,
      SRL D|  RR E|  SBCA A|  XORN $F0 N,  LD B'| A|
    HERE DISP,
  HERE DISP,
  LD A'| E|  ANDN $E0 N,  ORA D|  RLCA RLCA RLCA
  LDX HL| ' L2-PAGE >BODY NN,  ADDA (HL)|  NEXTREGA $57 P,
  LD A'| E|  ORN $E0 N,  LD H'| A|  LD L'| C|  SCF  RET C;

\ Puts the colour in A into the bits B at HL.
CODE (L2-INK) ( -- )
  BIT 0| B|  JRF NZ'| HOLDPLACE  SWAPNIB  HERE DISP,
  XORA (HL)|  ANDA B|  XORA (HL)|  LD (HL)'| A|  RET C;

\ Puts the page back, and ends the word.
CODE (L2-END) ( -- )
  EXAFAF  NEXTREGA $57 P,  EXX  NEXT C;

CODE L2-PLOT ( c x y -- ) \ Give a pixel the colour c.
  EXX  CALL ' (READ-WINDOW) AA,  EXAFAF
  POP HL|  POP DE|  CALL ' (L2-ADDRESS) AA,
  POP DE|  LD A'| E|  CALLF CY| ' (L2-INK) AA,  JP ' (L2-END) AA, C;

CODE L2-POINT ( x y -- c ) \ A pixel's colour; -1 off the picture.
  EXX  CALL ' (READ-WINDOW) AA,  EXAFAF
  POP HL|  POP DE|  CALL ' (L2-ADDRESS) AA,  LDX DE| -1 NN,
  JRF NC'| HOLDPLACE
    LD A'| (HL)|  ANDA B|  BIT 0| B|  JRF NZ'| HOLDPLACE  SWAPNIB  HERE DISP,
    LD E'| A|  INC D'|
  HERE DISP,  PUSH DE|  JP ' (L2-END) AA, C;

\ Areas.

: L2-CLEAR ( c -- ) \ Give the whole picture one colour, by the DMA.
  (L2-SIZE) 2 = IF 15 AND 17 * THEN  L2-PAGE L2-PAGES PAGES-FILL ;

\ Gives D pixels along a strip the colour E, from the bits B at HL on.
CODE (L2-RUN) ( -- )
  LD A'| B|  INC A'|
  JRF NZ'| HOLDPLACE
    LD B'| D|  HERE  LD (HL)'| E|  INC L'|  DJNZ BACK,  RET
  HERE DISP,
  HERE  LD A'| E|  CALL ' (L2-INK) AA,  INC L'|  DEC D'|  JRF NZ'| BACK,  RET C;

\ Colours the same run in each of some strips. None of it may be off the picture.
CODE (L2-RUNS) ( c x y length strips -- )
  POP HL|  EXX  CALL ' (READ-WINDOW) AA,  EXAFAF
  POP BC|  LD A'| C|  POP HL|  POP DE|  POP BC|  LD B'| A|
  HERE
    PUSH DE|  PUSH HL|  PUSH BC|  CALL ' (L2-ADDRESS) AA,
    POP DE|  PUSH DE|  CALL ' (L2-RUN) AA,  POP BC|  POP HL|  POP DE|
    LDA() ' (L2-SIZE) >BODY AA,  ANDA A|  INCX DE|
    JRF NZ'| HOLDPLACE  DECX DE|  INCX HL|  HERE DISP,
    EXX  DECX HL|  LD A'| H|  ORA L|  EXX
  JRF NZ'| BACK,  JP ' (L2-END) AA, C;

\ The part of a stretch that lies from 0 to below a limit. A sum that overflows is beyond any limit.
: (L2-CUT) ( start length limit -- start' length' )
  >R  0 MAX OVER +  2DUP > IF DROP R@ THEN  R> MIN 0 MAX
  SWAP 0 MAX TUCK - ;

: L2-BOX ( c x y width height -- ) \ Fill a rectangle with the colour c.
  ROT SWAP L2-HEIGHT (L2-CUT) 2SWAP L2-WIDTH (L2-CUT)
  >R -ROT R>  (L2-SIZE) 0= IF SWAP THEN
  OVER 0> OVER 0> AND IF (L2-RUNS) ELSE 2DROP 2DROP DROP THEN ;

\ Text, in the font that the system variable CHARS points to.

\ Plots a pixel of colour B for each bit that is set in C, the highest at x in DE and y in HL. Keeps B and HL.
CODE (L2-DOTS) ( -- )
  HERE  SLA C|
    JRF NC'| HOLDPLACE
      PUSH DE|  PUSH HL|  PUSH BC|  CALL ' (L2-ADDRESS) AA,
      POP DE|  LD A'| D|  CALLF CY| ' (L2-INK) AA,
      LD B'| D|  LD C'| E|  POP HL|  POP DE|
    HERE DISP,  INCX DE|  LD A'| C|  ANDA A|
  JRF NZ'| BACK,  RET C;

CODE (L2-GLYPH) ( a c x y -- )
  LDN L'| 8 N,  EXX  CALL ' (READ-WINDOW) AA,  EXAFAF
  POP HL|  POP DE|  POP BC|  LD B'| C|
  HERE
    EX(SP)HL  LD C'| (HL)|  INCX HL|  EX(SP)HL
    PUSH DE|  CALL ' (L2-DOTS) AA,  POP DE|  INCX HL|
    EXX  DEC L'|  EXX
  JRF NZ'| BACK,  POP HL|  JP ' (L2-END) AA, C;

: L2-TYPE ( a u ink paper x y -- ) \ Draw a string, eight pixels to a character. A paper of -1 leaves the picture showing.
  ROT DUP 0< IF DROP ELSE  2 PICK 2 PICK 6 PICK 8 * 8 L2-BOX  THEN
  4 PICK 4 PICK BOUNDS ?DO
    I C@ 3 LSHIFT $5C36 @ +  3 PICK 2OVER (L2-GLYPH)  SWAP 8 + SWAP
  LOOP DROP 2DROP 2DROP ;
