\ Sound effects in the .afx format, on nine voices. Run AFXFRAME at every interrupt, and start an effect by
\ storing its address in a voice's cell of AFX-CH-DESC. Voices 0 to 2 are chip 3's, and 6 to 8 chip 1's.
\
\   a frame   | no noise | noise follows | tone follows | no tone | volume, 4 bits |  period  noise
\
\ A noise of 32 or more ends the effect.

NEEDS AY

CREATE AFX-CH-DESC ( -- a ) \ Two cells for each voice: its effect's next frame, or under 256 for none, and a count of frames.
  HERE 36 DUP ALLOT ERASE
CREATE AFX-MIXER ( -- a ) \ The mixer of chips 3, 2 and 1, as the effects have left it.
  $3F C, $3F C, $3F C,

\ Routines for CALL, which change BC.

\ Writes A to register D.
CODE (AY-OUT) ( -- )
  LDX BC| AY-register-port NN,  OUT(C) D'|  LDN B'| AY-data-port 8 RSHIFT N,  OUT(C) A'|  RET C;

\ Takes a frame's flags in A, the chip's place in AFX-MIXER in D, and the channel in E.
CODE (AFX-MIX) ( -- )
  PUSH HL|  LD L'| D|  LD B'| E|
  SWAPNIB  ANDN 9 N,  LD D'| A|  LDN E'| 9 N,  BSLADE,B
  LD A'| L|  LDX HL| AFX-MIXER NN,  ADDHL,A
  LD A'| (HL)|  ORA E|  XORA E|  ORA D|  LD (HL)'| A|
  POP HL|  LDN D'| 7 N,  JP ' (AY-OUT) AA, C;

\ Plays the frame at HL on voice A. Gives the next frame in HL, or 0.
CODE (AFX-FRAME) ( -- )
  LDN D'| -1 N,  HERE  INC D'|  SUBN 3 N,  JRF NC'| BACK,  ADDN 3 N,  LD E'| A|
  LD A'| D|  SUBN 3 N,  LDX BC| AY-register-port NN,  OUT(C) A'|
  PUSH DE|  LD A'| (HL)|  INCX HL|  PUSH AF|
  BIT 5| A|  JRF Z'| HOLDPLACE
    LD D'| E|  SLA D|  LD A'| (HL)|  INCX HL|  CALL ' (AY-OUT) AA,
    INC D'|  LD A'| (HL)|  INCX HL|  CALL ' (AY-OUT) AA,
  HERE DISP,
  LD A'| E|  ADDN 8 N,  LD E'| A|  POP AF|  PUSH AF|
  BIT 6| A|  JRF Z'| HOLDPLACE
    LD A'| (HL)|  INCX HL|  CPN 32 N,
    JRF CY'| HOLDPLACE
      POP HL|  POP HL|  XORA A|  SBCHL HL|  LD D'| E|  JP ' (AY-OUT) AA,
    HERE DISP,  LDN D'| 6 N,  CALL ' (AY-OUT) AA,
  HERE DISP,
  POP AF|  PUSH AF|  ANDN 15 N,  LD D'| E|  CALL ' (AY-OUT) AA,
  POP AF|  POP DE|  JP ' (AFX-MIX) AA, C;

\ Selects again the chip that AYSELECT last did, and ends the word.
CODE (AFX-END) ( -- )
  LDA() AY AA,  NEG
  JRF Z'| HOLDPLACE  LDX BC| AY-register-port NN,  OUT(C) A'|  HERE DISP,
  EXX  NEXT C;

CODE (AFX-STEP) ( a voice -- a' ) \ Play one frame on a voice, and give the next, or 0.
  EXX  POP HL|  LD A'| L|  POP HL|  CALL ' (AFX-FRAME) AA,  PUSH HL|  JP ' (AFX-END) AA, C;

\ An effect that has ended leaves a count of -1.
CODE AFXFRAME ( -- ) \ Play one frame of each voice that has an effect.
  EXX  LDX HL| AFX-CH-DESC NN,  XORA A|
  HERE
    LD E'| (HL)|  INCX HL|  LD D'| (HL)|  INC D'|  DEC D'|
    JRF Z'| HOLDPLACE
      PUSH AF|  PUSH HL|  EXDEHL  CALL ' (AFX-FRAME) AA,  EXDEHL  POP HL|  PUSH HL|
      DECX HL|  LD (HL)'| E|  INCX HL|  LD (HL)'| D|  INCX HL|
      LD C'| (HL)|  INCX HL|  LD B'| (HL)|  INCX BC|
      LD A'| D|  ANDA A|  JRF NZ'| HOLDPLACE  LDX BC| -1 NN,  HERE DISP,
      LD (HL)'| B|  DECX HL|  LD (HL)'| C|
      POP HL|  POP AF|
    HERE DISP,  INCX HL|  INCX HL|  INCX HL|  INC A'|  CPN 9 N,
  JRF NZ'| BACK,  JP ' (AFX-END) AA, C;
