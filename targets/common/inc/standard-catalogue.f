\ The names that the standard dialect loads ahead of their use. It keeps only a sum of each:
\ the low bytes in one table, so that CPIR can search them, and the high bytes in a second.

320 CONSTANT (MOST-NAMES) ( -- n ) \ The most names that the catalogue can hold.

NEEDS (MOST-NAMES)
CREATE (SUMS) ( -- a ) \ The catalogue's two tables.
  (MOST-NAMES) 2* ALLOT

NEEDS (SUMS)  NEEDS (KEEPING-WINDOW)
VARIABLE (#SUMS) ( -- a )
\ Each capital is added to 125 times the sum so far.
CODE (NAME-SUM) ( a u -- x )
  EXX  POP HL|  LD A'| L|  POP BC|  LDX HL| 0 NN,
  HERE  PUSH AF|
    LD D'| H|  LD E'| L|  ADDHL HL|  ADDHL HL|  ADDHL DE|
    LD D'| H|  LD E'| L|  ADDHL HL|  ADDHL HL|  ADDHL DE|
    LD D'| H|  LD E'| L|  ADDHL HL|  ADDHL HL|  ADDHL DE|
    LDA(X) BC|  INCX BC|  LD E'| A|  SUBN $61 N,  CPN 26 N,
    JRF NC'| HOLDPLACE  RES 5| E|  HERE DISP,
    LDN D'| 0 N,  ADDHL DE|  POP AF|  DEC A'|
  JRF NZ'| BACK,
  PUSH HL|  EXX  NEXT C;
CODE (LISTED?) ( x n sums -- f )
  EXX  POP HL|  POP BC|  POP DE|
  HERE  LD A'| E|  CPIR  JRF NZ'| HOLDPLACE
    PUSH HL|  PUSH BC|  LDX BC| (MOST-NAMES) 1- NN,  ADDHL BC|  LD A'| (HL)|  POP BC|  POP HL|
    CPA D|  SCF  JRF Z'| HOLDPLACE  ROT
    LD A'| B|  ORA C|
  JRF NZ'| BACK,
  SWAP HERE DISP,  ORA A|  HERE DISP,
  SBCHL HL|  PUSH HL|  EXX  NEXT C;
: (AMONG-SUMS?) ( x n -- f )
  (SUMS) (LISTED?) ;
: (CATALOGUED?) ( a n -- f ) \ True if a counted string is among the first n names of the dialect's catalogue.
  SWAP COUNT (NAME-SUM) SWAP  [ ' (AMONG-SUMS?) ] LITERAL (KEEPING-WINDOW) ;
