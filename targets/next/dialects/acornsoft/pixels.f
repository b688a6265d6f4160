\ The machine code of the graphics part.
\
\ Layer 2 at 640 by 256 is 320 columns of 256 bytes, with two pixels in a byte. It starts at page 18.

\ Puts a column in the window at $E000, and gives the address of one of its rows.
CODE (COLUMN) ( column row -- a )
  EXX  POP DE|  POP HL|
  LD A'| L|  ORN $E0 N,  LD D'| A|
  ADDHL HL|  ADDHL HL|  ADDHL HL|  LD A'| H|  ADDN 18 N,  NEXTREGA $57 P,
  PUSH DE|  EXX  NEXT C;

\ Goes down n bytes, 0 meaning 256, and changes those that the repeating bits of the pattern pick.
\ The pen's high byte has the bits to keep, and its low byte the bits then to flip.
CODE (STROKE) ( n pattern pen a -- )
  EXX  POP HL|  POP DE|  POP BC|  EX(SP)HL  LD B'| L|  POP HL|
  HERE
    RLC C|
    JRF NC'| HOLDPLACE  LD A'| (HL)|  ANDA D|  XORA E|  LD (HL)'| A|  HERE DISP,
    INC L'|
  DJNZ BACK,
  EXX  NEXT C;

\ One column of a glyph's eight rows, with the top row in bit 7.
CODE (GLYPH-COLUMN) ( glyph mask -- pattern )
  EXX  POP BC|  POP HL|  LDX DE| 0 NN,  LDN B'| 8 N,
  HERE
    LD A'| (HL)|  ANDA C|  ADDN $FF N,  RL E|  INCX HL|
  DJNZ BACK,
  PUSH DE|  EXX  NEXT C;
