\ Calling machine code, and waiting.

CODE CALL# ( n1 a -- n2 ) \ Call the routine at a with n1 in BC and its low byte in A; n2 is the BC that it returns.
  EXX  POP HL|  POP BC|  EXX
  PUSH BC|  PUSH DE|  PUSH IX|  EXX
  LD A'| C|  LDX DE| HERE 4 + NN,  PUSH DE|  JPHL
  LD H'| B|  LD L'| C|
  POP IX|  POP DE|  POP BC|  PUSH HL|  NEXT C;

CODE (MS) ( u -- ) \ Wait u times 3,501 T-states, a millisecond at 3.5 MHz.
  EXX  POP HL|
  HERE  LD A'| H|  ORA L|  JRF Z'| HOLDPLACE  \ 15 T
    LDN B'| 204 N,  HERE NOP DJNZ BACK,       \ 3470 T
    DECX HL|  JP SWAP AA,                     \ 16 T
  HERE DISP,  EXX  NEXT C;

NEEDS (MS)
: MS ( u -- ) \ Wait at least u milliseconds.
  (MS) ;
