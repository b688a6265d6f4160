\ Flags, comparisons and bits.

-1 CONSTANT TRUE ( -- f ) \ The true flag, with every bit set.

0 CONSTANT FALSE ( -- f ) \ The false flag.

CODE <> ( x1 x2 -- f ) \ True if the cells differ.
  EXX  POP DE|  POP HL|  ANDA A|  SBCHL DE|
  JRF Z'| HOLDPLACE  LDX HL| -1 NN,  HERE DISP,
  PUSH HL|  EXX  NEXT C;

CODE 0<> ( x -- f ) \ True if the cell is not zero.
  POP HL|  LD A'| H|  ORA L|  ADDN $FF N,  SBCHL HL|
  PUSH HL|  NEXT C;

CODE U> ( u1 u2 -- f ) \ True if u1 is greater than u2, unsigned.
  EXX  POP HL|  POP DE|  ANDA A|  SBCHL DE|  SBCHL HL|
  PUSH HL|  EXX  NEXT C;

CODE WITHIN ( n low high -- f ) \ True if n lies from low up to, but not at, high; signed or unsigned.
  EXX  POP HL|  POP BC|  ANDA A|  SBCHL BC|  EXDEHL
  POP HL|  ANDA A|  SBCHL BC|
  ANDA A|  SBCHL DE|  SBCHL HL|
  PUSH HL|  EXX  NEXT C;

: BETWEEN ( n low high -- f ) \ True if n lies from low to high inclusive, signed.
  2 PICK < -ROT < OR 0= ;

CODE INVERT ( x1 -- x2 ) \ Flip every bit.
  POP HL|  LD A'| L|  CPL  LD L'| A|  LD A'| H|  CPL  LD H'| A|
  PUSH HL|  NEXT C;

CODE FLIP ( x1 -- x2 ) \ Exchange the two bytes of a cell.
  POP HL|  LD A'| H|  LD H'| L|  LD L'| A|  PUSH HL|  NEXT C;

CODE SPLIT ( x -- low high ) \ Split a cell into its two bytes.
  POP HL|  LD A'| H|  LDN H'| 0 N,  PUSH HL|
  LD L'| A|  PUSH HL|  NEXT C;
