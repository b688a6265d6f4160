\ What the drawing words know of the screen. x counts rows from the top, and y columns from the left.
\ The routines here are machine code for CALL. They take x in BC and y in DE, and keep both.

NEEDS ATTRIB
256 CONSTANT H-RANGE ( -- n ) \ The width of the screen in pixels.
192 CONSTANT V-RANGE ( -- n ) \ The height of the screen in pixels.
1 CONSTANT (ASPECT) ( -- n ) \ How many pixels across are as long as one down.
0 CONSTANT (OUTSIDE) ( -- n ) \ What POINT finds off the screen.
VARIABLE (TINT) ( -- a ) \ Holds true if choosing a layer sets its colours too.
CREATE (BITS) ( -- a )
  $80 C, $40 C, $20 C, $10 C, 8 C, 4 C, 2 C, 1 C,
\ Gives a pixel's address in HL and its bits in A, and sets carry.
CODE (ULA-PIXEL) ( -- )
  LD A'| E|  ANDN 7 N,
  ADDN (BITS) $FF AND N,  LD L'| A|
  ADCN (BITS) 8 RSHIFT N,  SUBA L|  LD H'| A|
  LD B'| (HL)|
  LD A'| C|  ANDA A|  RRA  SCF  RRA  ANDA A|  RRA
  XORA C|  ANDN $F8 N,  XORA C|  LD H'| A|
  LD A'| E|  RLCA RLCA RLCA
  XORA C|  ANDN $C7 N,  XORA C|  RLCA RLCA  LD L'| A|
  LD A'| B|  LDN B'| 0 N,  SCF  RET C;
\ Turns a pixel's address into its attribute's.
CODE (ULA-CELL) ( -- )
  LD A'| H|  RRCA RRCA RRCA  ANDN 3 N,  ORN $58 N,  LD H'| A|  RET C;
\ A layer points these three jumps at its own routines.
CODE (PIXEL) ( -- )  JP ' (ULA-PIXEL) AA, C;
CODE (CELL) ( -- )  JP ' (ULA-CELL) AA, C;
\ Inks the bits A at HL.
CODE (ULA-INK) ( -- )
  ORA (HL)|  LD (HL)'| A|  CALL ' (CELL) AA,
  LDA() ' ATTRIB >BODY AA,  LD (HL)'| A|  RET C;
CODE (INK) ( -- )  JP ' (ULA-INK) AA, C;
\ As (PIXEL), but clears carry for a point off the screen.
CODE (CLIP) ( -- )
  LD A'| C|  LDX HL| ' V-RANGE >BODY NN,  SUBA (HL)|
  INCX HL|  LD A'| B|  SBCA (HL)|  RETF NC|
  LD A'| E|  LDX HL| ' H-RANGE >BODY NN,  SUBA (HL)|
  INCX HL|  LD A'| D|  SBCA (HL)|  JPF CY| ' (PIXEL) AA,
  RET C;
CODE (DRAW) ( -- )
  CALL ' (CLIP) AA,  JPF CY| ' (INK) AA,  RET C;
