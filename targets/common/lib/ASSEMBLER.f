\ A Z80 and Z80N assembler. A mnemonic lays its opcode and notes the operands that
\ it wants. Each operand then merges its bits into that opcode, or appends its data:
\     LD A'| (IX+ 3 )|     LDX HL| 300 NN,     JRF NZ'| BACK,

FORTH DEFINITIONS
NEEDS FLIP  NEEDS INVERT  NEEDS (VEIL)

VOCABULARY ASSEMBLER ( -- ) \ Search the Z80 mnemonics first.
IMMEDIATE

ASSEMBLER DEFINITIONS

\ Where the instruction begins, the byte that operands merge into, its prefix (0, $CB or $ED),
\ and the kinds of operand still to come.
VARIABLE ASM-START ( -- a )
VARIABLE ASM-OPCODE ( -- a )
VARIABLE ASM-GROUP ( -- a )
VARIABLE ASM-WANTED ( -- a )

\ The kinds of operand, each ( -- bit ).
$0001 CONSTANT <R>    $0002 CONSTANT <R'>    $0004 CONSTANT <BIT>
$0008 CONSTANT <RR>   $0010 CONSTANT <RR/AF> $0020 CONSTANT <BC/DE>
$0040 CONSTANT <F>    $0080 CONSTANT <F'>    $0100 CONSTANT <RST>
$0200 CONSTANT <P>    $0400 CONSTANT <N>     $0800 CONSTANT <NN>
$1000 CONSTANT <AA>   $2000 CONSTANT <D>     $4000 CONSTANT <LH>
$8000 CONSTANT <+D>

: ?ASM ( f n -- )
  SWAP IF 0 ASM-WANTED ! ERROR THEN DROP ;
: ASM-TAKE ( kinds -- )
  ASM-WANTED @ DUP 0= 28 ?ASM
  TUCK AND DUP 0= 29 ?ASM  XOR ASM-WANTED ! ;
: ASM-BEGIN ( opcode kinds group -- )
  ASM-WANTED @ 26 ?ASM  SWAP ASM-WANTED !  HERE ASM-START !
  DUP ASM-GROUP !  ?DUP IF C, THEN  HERE ASM-OPCODE ! C, ;
\ $76 would be a load from (HL) to (HL), but is HALT.
: ASM-MERGE ( bits -- )
  ASM-OPCODE @ C@ OR  DUP $76 = ASM-GROUP @ 0= AND 27 ?ASM
  ASM-OPCODE @ C! ;
: ASM-INSERT ( b offset -- )
  ASM-START @ +  DUP DUP 1+ HERE 2 PICK - CMOVE>  1 ALLOT
  ASM-OPCODE @ OVER U< 1+ ASM-OPCODE +!  C! ;
: ASM-INDEX ( prefix -- )
  ASM-START @ C@ 2DUP = IF 2DROP EXIT THEN
  $20 OR $FD = ASM-GROUP @ $ED = OR 27 ?ASM  0 ASM-INSERT ;

\ Every mnemonic and operand that these define is ( -- ).
: ASM-MNEMONIC ( opcode kinds group "name" -- )
  CREATE C, , C, DOES> DUP 3 + C@ OVER 1+ @ ROT C@ ASM-BEGIN ;
: OP: ( opcode kinds "name" -- )  0 ASM-MNEMONIC ;
: CB: ( opcode kinds "name" -- )  $CB ASM-MNEMONIC ;
: ED: ( opcode kinds "name" -- )  $ED ASM-MNEMONIC ;
: XY: ( opcode kinds prefix "name" -- )
  CREATE C, , C, DOES> DUP 3 + C@ OVER 1+ @ 0 ASM-BEGIN C@ ASM-INDEX ;
: ARG: ( bits kinds "name" -- )
  CREATE , C, DOES> DUP @ ASM-TAKE CELL+ C@ ASM-MERGE ;

\ Registers, conditions, bits and restarts

0 <R> ARG: B|   1 <R> ARG: C|   2 <R> ARG: D|     3 <R> ARG: E|
4 <R> ARG: H|   5 <R> ARG: L|   6 <R> ARG: (HL)|  7 <R> ARG: A|

$00 <R'> ARG: B'|     $08 <R'> ARG: C'|  $10 <R'> ARG: D'|
$18 <R'> ARG: E'|     $20 <R'> ARG: H'|  $28 <R'> ARG: L'|
$30 <R'> ARG: (HL)'|  $38 <R'> ARG: A'|

$00 <RR> <RR/AF> + <BC/DE> + ARG: BC|
$10 <RR> <RR/AF> + <BC/DE> + ARG: DE|
$20 <RR> <RR/AF> + ARG: HL|
$30 <RR> ARG: SP|  $30 <RR/AF> ARG: AF|

$00 <F> ARG: NZ|  $08 <F> ARG: Z|   $10 <F> ARG: NC|  $18 <F> ARG: CY|
$20 <F> ARG: PO|  $28 <F> ARG: PE|  $30 <F> ARG: P|   $38 <F> ARG: M|

$00 <F'> ARG: NZ'|  $08 <F'> ARG: Z'|  $10 <F'> ARG: NC'|  $18 <F'> ARG: CY'|

$00 <BIT> ARG: 0|  $08 <BIT> ARG: 1|  $10 <BIT> ARG: 2|  $18 <BIT> ARG: 3|
$20 <BIT> ARG: 4|  $28 <BIT> ARG: 5|  $30 <BIT> ARG: 6|  $38 <BIT> ARG: 7|

$00 <RST> ARG: 00|  $08 <RST> ARG: 08|  $10 <RST> ARG: 10|  $18 <RST> ARG: 18|
$20 <RST> ARG: 20|  $28 <RST> ARG: 28|  $30 <RST> ARG: 30|  $38 <RST> ARG: 38|

\ Index registers

\ LDX() and LD()X have no ED form for these, so the short one takes its place.
: ASM-PAIR ( prefix -- )
  HL|
  ASM-GROUP @ $ED = ASM-OPCODE @ C@ $F7 AND $63 = AND
  IF ASM-START @ C!  ASM-OPCODE @ $41 TOGGLE ELSE ASM-INDEX THEN ;
: IX| ( -- )  $DD ASM-PAIR ;
: IY| ( -- )  $FD ASM-PAIR ;
: ASM-HALF ( bits prefix -- )
  <R> ASM-TAKE  ASM-GROUP @ 27 ?ASM  SWAP ASM-MERGE ASM-INDEX ;
: IXH| ( -- )  4 $DD ASM-HALF ;
: IXL| ( -- )  5 $DD ASM-HALF ;
: IYH| ( -- )  4 $FD ASM-HALF ;
: IYL| ( -- )  5 $FD ASM-HALF ;

: ASM-OFFSET ( prefix -- )
  ASM-INDEX  <+D> ASM-WANTED +! ;
\ In RL B| (IX+ 3 )| and its like, the register takes a copy of the result.
: ASM-SOURCE ( prefix -- )
  ASM-START @ C@ $CB = ASM-WANTED @ <R> AND 0= AND
  0= IF 6 <R> ASM-TAKE ASM-MERGE THEN  ASM-OFFSET ;
: ASM-TARGET ( prefix -- )
  $30 <R'> ASM-TAKE ASM-MERGE  ASM-OFFSET ;
: (IX+ ( -- )   $DD ASM-SOURCE ;
: (IY+ ( -- )   $FD ASM-SOURCE ;
: (IX'+ ( -- )  $DD ASM-TARGET ;
: (IY'+ ( -- )  $FD ASM-TARGET ;
: ?BYTE ( n -- n )
  DUP 128 + 384 U< 0= 29 ?ASM ;
: )| ( n -- )   <+D> ASM-TAKE ?BYTE 2 ASM-INSERT ;
: )'| ( n -- )  )| ;

\ Data

: P, ( b -- )   <P> ASM-TAKE C, ;
: N, ( b -- )   <N> ASM-TAKE  ASM-WANTED @ <P> AND 30 ?ASM  C, ;
: NN, ( x -- )  <NN> ASM-TAKE , ;
: AA, ( a -- )  <AA> ASM-TAKE , ;
: D, ( n -- )   <D> ASM-TAKE ?BYTE C, ;
: FLIP, ( x -- )  FLIP , ;
: LH, ( x -- )  <LH> ASM-TAKE FLIP, ;

\ Loads

$40 <R'> <R> + OP: LD     $06 <R'> <N> + OP: LDN   $01 <RR> <NN> + OP: LDX
$02 <BC/DE> OP: LD(X)A    $0A <BC/DE> OP: LDA(X)
$32 <AA> OP: LD()A        $3A <AA> OP: LDA()
$22 <AA> OP: LD()HL       $2A <AA> OP: LDHL()
$43 <RR> <AA> + ED: LD()X $4B <RR> <AA> + ED: LDX()
$22 <AA> $DD XY: LD()IX   $2A <AA> $DD XY: LDIX()
$22 <AA> $FD XY: LD()IY   $2A <AA> $FD XY: LDIY()
$60 <R> $DD XY: LDIXH     $68 <R> $DD XY: LDIXL
$60 <R> $FD XY: LDIYH     $68 <R> $FD XY: LDIYL
$F9 0 OP: LDSPHL  $F9 0 $DD XY: LDSPIX  $F9 0 $FD XY: LDSPIY
$47 0 ED: LDIA  $4F 0 ED: LDRA  $57 0 ED: LDAI  $5F 0 ED: LDAR
$C5 <RR/AF> OP: PUSH      $C1 <RR/AF> OP: POP
$08 0 OP: EXAFAF    $D9 0 OP: EXX           $EB 0 OP: EXDEHL
$E3 0 OP: EX(SP)HL  $E3 0 $DD XY: EX(SP)IX  $E3 0 $FD XY: EX(SP)IY
: LD(IX+ ( -- )  LD (IX'+ ;
: LD(IY+ ( -- )  LD (IY'+ ;

\ Arithmetic

$80 <R> OP: ADDA  $88 <R> OP: ADCA  $90 <R> OP: SUBA  $98 <R> OP: SBCA
$A0 <R> OP: ANDA  $A8 <R> OP: XORA  $B0 <R> OP: ORA   $B8 <R> OP: CPA
$C6 <N> OP: ADDN  $CE <N> OP: ADCN  $D6 <N> OP: SUBN  $DE <N> OP: SBCN
$E6 <N> OP: ANDN  $EE <N> OP: XORN  $F6 <N> OP: ORN   $FE <N> OP: CPN
$04 <R'> OP: INC  $05 <R'> OP: DEC  $03 <RR> OP: INCX $0B <RR> OP: DECX
$09 <RR> OP: ADDHL  $09 <RR> $DD XY: ADDIX  $09 <RR> $FD XY: ADDIY
$4A <RR> ED: ADCHL  $42 <RR> ED: SBCHL      $44 0 ED: NEG
$27 0 OP: DAA  $2F 0 OP: CPL  $37 0 OP: SCF  $3F 0 OP: CCF

\ Shifts and bits

$07 0 OP: RLCA   $0F 0 OP: RRCA   $17 0 OP: RLA    $1F 0 OP: RRA
$00 <R> CB: RLC  $08 <R> CB: RRC  $10 <R> CB: RL   $18 <R> CB: RR
$20 <R> CB: SLA  $28 <R> CB: SRA  $30 <R> CB: SLL  $38 <R> CB: SRL
$30 <R> CB: SL1  $6F 0 ED: RLD    $67 0 ED: RRD
$40 <BIT> <R> + CB: BIT  $80 <BIT> <R> + CB: RES  $C0 <BIT> <R> + CB: SET

\ Jumps and control

$C3 <AA> OP: JP    $C2 <F> <AA> + OP: JPF
$18 <D> OP: JR     $20 <F'> <D> + OP: JRF    $10 <D> OP: DJNZ
$CD <AA> OP: CALL  $C4 <F> <AA> + OP: CALLF  $C7 <RST> OP: RST
$C9 0 OP: RET      $C0 <F> OP: RETF  $4D 0 ED: RETI  $45 0 ED: RETN
$E9 0 OP: JPHL     $E9 0 $DD XY: JPIX        $E9 0 $FD XY: JPIY
$00 0 OP: NOP  $76 0 OP: HALT  $F3 0 OP: DI  $FB 0 OP: EI
$46 0 ED: IM0  $56 0 ED: IM1   $5E 0 ED: IM2

\ Ports and blocks

$DB <P> OP: INA  $D3 <P> OP: OUTA  $40 <R'> ED: IN(C)  $41 <R'> ED: OUT(C)
$A0 0 ED: LDI   $A1 0 ED: CPI   $A2 0 ED: INI   $A3 0 ED: OUTI
$A8 0 ED: LDD   $A9 0 ED: CPD   $AA 0 ED: IND   $AB 0 ED: OUTD
$B0 0 ED: LDIR  $B1 0 ED: CPIR  $B2 0 ED: INIR  $B3 0 ED: OTIR
$B8 0 ED: LDDR  $B9 0 ED: CPDR  $BA 0 ED: INDR  $BB 0 ED: OTDR

\ Z80N

$23 0 ED: SWAPNIB   $24 0 ED: MIRRORA   $27 <N> ED: TESTN
$28 0 ED: BSLADE,B  $29 0 ED: BSRADE,B  $2A 0 ED: BSRLDE,B
$2B 0 ED: BSRFDE,B  $2C 0 ED: BRLCDE,B  $30 0 ED: MUL
$31 0 ED: ADDHL,A   $32 0 ED: ADDDE,A   $33 0 ED: ADDBC,A
$34 <NN> ED: ADDHL, $35 <NN> ED: ADDDE, $36 <NN> ED: ADDBC,
$8A <LH> ED: PUSHN  $90 0 ED: OUTINB    $98 0 ED: JP(C)
$91 <P> <N> + ED: NEXTREG               $92 <P> ED: NEXTREGA
$93 0 ED: PIXELDN   $94 0 ED: PIXELAD   $95 0 ED: SETAE
$A4 0 ED: LDIX      $A5 0 ED: LDWS      $AC 0 ED: LDDX
$B4 0 ED: LDIRX     $B7 0 ED: LDPIRX    $BC 0 ED: LDDRX

\ Back to Forth

: NEXT ( -- )  JPIX ;
: PSH1 ( -- )  PUSH HL| NEXT ;
: PSH2 ( -- )  PUSH DE| PSH1 ;
\ A word laid with C, ends in SMUDGE, and must leave this vocabulary too.
' SMUDGE (VEIL)
: SMUDGE ( -- )
  [ DUP , ]  CURRENT @ CONTEXT ! ;
(VEIL) DROP

FORTH DEFINITIONS

: HOLDPLACE ( -- a ) \ Leave room for the displacement of a forward jump.
  ASSEMBLER HERE 0 D, ;
: DISP, ( a1 a2 -- ) \ Make the jump that HOLDPLACE left at a1 go to a2.
  ASSEMBLER OVER 1+ -  DUP 128 + 256 U< 0= 29 ?ASM  SWAP C! ;
: BACK, ( a -- ) \ Lay the displacement of a jump back to a.
  HOLDPLACE SWAP DISP, ;
: C; ( -- ) \ End a definition that CODE or ;CODE began.
  ASSEMBLER ASM-WANTED @ 26 ?ASM  SMUDGE ;

ASSEMBLER DEFINITIONS
: THEN, ( a -- )  HERE DISP, ;
: ELSE, ( a1 -- a2 )  JR HOLDPLACE SWAP THEN, ;
FORTH DEFINITIONS

: (ASSEMBLE) ( -- )
  ASSEMBLER 0 ASM-WANTED !  [COMPILE] ASSEMBLER ;
' CODE (VEIL)
: CODE ( "name" -- )
  [ DUP , ] (ASSEMBLE) ;
(VEIL) DROP
' ;CODE (VEIL)
: ;CODE ( -- )
  [ DUP , ] (ASSEMBLE) ; IMMEDIATE
(VEIL) DROP
