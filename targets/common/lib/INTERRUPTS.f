\ Runs a Forth word at every frame interrupt, in the Z80's mode 2. Each machine has its own (ISR-INSTALL).

NEEDS (ISR-INSTALL)  NEEDS [']

: INTERRUPTS ( -- ) \ Nothing: it shows that the library is loaded.
  ;

CODE ISR-DI ( -- ) \ Disable interrupts.
  DI  NEXT C;
CODE ISR-EI ( -- ) \ Enable interrupts.
  EI  NEXT C;
CODE ISR-IM1 ( -- ) \ Select interrupt mode 1, the ROM's.
  IM1  NEXT C;
CODE ISR-IM2 ( -- ) \ Select interrupt mode 2.
  IM2  NEXT C;
: INT-IM2 ( -- ) \ The same as ISR-IM2.
  ISR-IM2 ;
CODE ISR-SYNC ( -- ) \ Wait for the next interrupt.
  HALT  NEXT C;
CODE SETIREG ( c -- ) \ Set the Z80's I register.
  POP HL|  LD A'| L|  LDIA  NEXT C;

\ The word has stacks of its own: 32 cells for returns, and 64 for data.
CREATE (ISR-STACKS) ( -- a )  204 ALLOT
VARIABLE (ISR-SP) ( -- a ) \ Holds the foreground's stack pointer while the word runs, else 0.

CODE ISR-RET ( -- ) \ End the interrupt's Forth, and restore the registers.
  DI  LDX SP| (ISR-STACKS) 192 + NN,
  POP IX|  POP BC|  POP DE|  POP HL|  POP AF|  EXX  EXAFAF  POP DE|
  LDX() SP| (ISR-SP) AA,  LDX HL| 0 NN,  LD()HL (ISR-SP) AA,  RET C;

CREATE ISR-XT ( -- a ) \ Holds the xt of the word to run at each interrupt.
  ' NOOP ,  ' ISR-RET ,

\ The caller keeps AF, BC and HL. The word is passed over if it has been forgotten, or if it
\ enabled interrupts and is still running.
CODE ISR-SUB ( -- ) \ Machine code that the interrupt calls: it saves the registers and runs ISR-XT's word.
  LDA() (ISR-SP) 1+ AA,  ANDA A|  RETF NZ|
  LDHL() ISR-XT AA,  LDX() BC| DP AA,  SBCHL BC|
  JRF CY'| HOLDPLACE  LDX HL| ' NOOP NN,  LD()HL ISR-XT AA,  HERE DISP,
  LD()X SP| (ISR-SP) AA,  LDX SP| (ISR-STACKS) 204 + NN,
  PUSH DE|  EXX  EXAFAF  PUSH AF|  PUSH HL|  PUSH DE|  PUSH BC|  PUSH IX|
  LDX DE| (ISR-STACKS) 64 + NN,  LDX BC| ISR-XT NN,  LDX IX| (NEXT) NN,
  NEXT C;

: ISR-OFF ( -- ) \ Stop running the word, and give interrupts back to the ROM.
  ISR-DI  ISR-IM1 $3F SETIREG  ISR-EI ;

: ISR-ON ( -- ) \ Run the word in ISR-XT at every interrupt from now on.
  ISR-DI  0 (ISR-SP) !  ['] ISR-SUB (ISR-INSTALL) SETIREG  ISR-IM2 ISR-EI ;
