\ The way into INTERRUPTS. While NextZXOS prints, it has other pages at $C000 and interrupts on. So the entry
\ is copied to $6200, below the kernel, and maps Forth's page before it calls the dictionary.
\
\   $6200 entry   $62F0 jump to the routine   $62F3 its first cell   $62F5 Forth's page   $62FF vector

CODE (ISR-ENTRY) ( -- )
  RST 38|  DI  PUSH AF|  PUSH BC|  PUSH HL|
  LDX BC| $243B NN,  IN(C) A'|  PUSH AF|
  LDX HL| $5756 NN,
  OUT(C) L'|  INC B'|  IN(C) L'|  DEC B'|
  OUT(C) H'|  INC B'|  IN(C) H'|  PUSH HL|
  LDA() $62F5 AA,  NEXTREGA $56 P,
  \ If the routine has been forgotten or overwritten, go back to mode 1.
  LDHL() $62F1 AA,  LDX() BC| DP AA,  ANDA A|  SBCHL BC|  ADDHL BC|
  JRF NC'| HOLDPLACE
    LD C'| (HL)|  INCX HL|  LD B'| (HL)|  LDHL() $62F3 AA,  ANDA A|  SBCHL BC|
    JRF NZ'| HOLDPLACE
      CALL $62F0 AA,
  JR HOLDPLACE  -ROT HERE DISP,  HERE DISP,
    IM1  LDN A'| $3F N,  LDIA
  HERE DISP,
  POP HL|  LD A'| L|  NEXTREGA $56 P,  LD A'| H|  NEXTREGA $57 P,
  POP AF|  LDX BC| $243B NN,  OUT(C) A'|
  POP HL|  POP BC|  POP AF|  EI  RET C;
\ The Next's bus always gives $FF as the vector's low byte.
: (ISR-INSTALL) ( routine -- c ) \ Lay the way from mode 2 to a routine, and give the value for register I.
  [ ' (ISR-ENTRY) ] LITERAL $6200 $F0 CMOVE
  $C3 $62F0 C!  DUP $62F1 !  @ $62F3 !  $56 REG@ $62F5 C!
  $6200 $62FF !  $62 ;
