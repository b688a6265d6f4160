\ The ASSEMBLER vocabulary: the manual's examples, its structures and its errors.
NEEDS TESTING  NEEDS FAILS"  NEEDS ASSEMBLER

CODE SUM ( a u -- b )
  exx  pop bc|  pop hl|  xora a|
  HERE adda (hl)|  cpi  jpf pe| AA,
  ld c'| a|  push bc|  exx  NEXT
C;
CREATE BYTES 1 C, 2 C, 255 C,
T{ BYTES 3 SUM -> 2 }T
T{ CONTEXT @ -> CURRENT @ }T

CODE SIGN-OF ( n -- 1 | -1 )
  POP HL|  ADDHL HL|
  JRF CY'| HOLDPLACE  LDX HL| 1 NN,  ELSE,  LDX HL| -1 NN,  THEN,  PSH1
C;
T{ 5 SIGN-OF  -5 SIGN-OF -> 1 -1 }T
CODE TIMES-8 ( n -- 8n )
  POP HL|  LDN A'| 3 N,  HERE  ADDHL HL|  DEC A'|  JRF NZ'| BACK,  PSH1
C;
T{ 5 TIMES-8 -> 40 }T
: BYTE ( c "name" -- )  CREATE C, ;CODE  POP HL|  LD L'| (HL)|  LDN H'| 0 N,  PSH1 C;
T{ 200 BYTE B200  B200 -> 200 }T

\ A library's CODE word, which is laid with C, and SMUDGE, leaves the vocabulary too.
NEEDS SPLIT
T{ CONTEXT @ -> CURRENT @ }T

VARIABLE START
: ASM{ ( -- )  HERE START !  [COMPILE] ASSEMBLER ;
: }ASM ( -- c.. )  [COMPILE] FORTH  HERE START @ DO I C@ LOOP ;
T{ ASM{ LD B| A'|  RST 28|  PSH2 }ASM -> $78 $EF $D5 $E5 $DD $E9 }T
T{ ASM{ PUSH IX|  LDX() IY| $1234 AA, }ASM -> $DD $E5 $FD $2A $34 $12 }T
T{ ASM{ LD A'| IXH|  LDIYL IYH| }ASM -> $DD $7C $FD $6C }T
T{ ASM{ ADDA IXL|  CPA IYL| }ASM -> $DD $85 $FD $BD }T
T{ ASM{ LD(IX+ -1 )| A|  LD(IY+ 2 )'| B| }ASM -> $DD $77 $FF $FD $70 2 }T
T{ ASM{ LDN (IY'+ 3 )| 4 N,  LD C'| (IX+ 5 )| }ASM -> $FD $36 3 4 $DD $4E 5 }T
T{ ASM{ SET (IY+ 3 )| 1|  RL B| (IX+ 4 )| }ASM -> $FD $CB 3 $CE $DD $CB 4 $10 }T
T{ ASM{ NEXTREG 7 P, 3 N,  PUSHN $1234 LH, }ASM -> $ED $91 7 3 $ED $8A $12 $34 }T
T{ ASM{ JR -2 D, }ASM -> $18 $FE }T

T{ FAILS" CODE X LDN B'| 0 NOP" -> 26 }T
T{ FAILS" CODE X CALL $0DAF C;" -> 26 }T
T{ FAILS" CODE X LD (HL)'| (HL)|" -> 27 }T
T{ FAILS" CODE X ADDIX IY|"  FAILS" CODE X ADCHL IX|" -> 27 27 }T
T{ FAILS" CODE X NOP B|"  FAILS" CODE X RET 0 N," -> 28 28 }T
T{ FAILS" CODE X PUSH NC|"  FAILS" CODE X INC B|" -> 29 29 }T
T{ FAILS" CODE X LDN E'| 250 NN,"  FAILS" CODE X JRF Z| 0 D," -> 29 29 }T
T{ FAILS" CODE X JR HERE 200 - BACK," -> 29 }T
T{ FAILS" CODE X NEXTREG 3 N, 7 P," -> 30 }T

\ An error leaves nothing pending for the next word.
CODE AFTER-ERRORS  NEXT C;
T{ 1 AFTER-ERRORS -> 1 }T

.TESTS
