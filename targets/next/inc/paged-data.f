\ Data in 8K pages. It is found by a page and an offset of up to 65,535, and runs on through the pages that follow.
\ Each word puts back the page that was at $E000, so the other address must lie below that.

NEEDS (READ-WINDOW)
CODE (CALL-IX) ( -- )  JPIX C;
\ The routine is called for the part in each page, with its address in HL, its length in BC and x in DE.
CODE (PAGED) ( page offset x u routine -- ) \ Show u bytes to a routine in machine code.
  EX(SP)IX  POP HL|  EXX  CALL ' (READ-WINDOW) AA,  EXAFAF
  POP BC|  POP DE|  POP HL|
  LD A'| H|  RLCA RLCA RLCA  ANDN 7 N,  EX(SP)HL  ADDA L|  POP HL|
  SET 7| H|  SET 6| H|  SET 5| H|
  HERE  NEXTREGA $57 P,  PUSH AF|  PUSH HL|  ADDHL BC|
  JRF NC'| HOLDPLACE
    EX(SP)HL  XORA A|  SUBA L|  LD C'| A|  SBCA A|  SUBA H|  LD B'| A|
    CALL ' (CALL-IX) AA,
    POP BC|  POP AF|  INC A'|  LDX HL| $E000 NN,
  JR SWAP BACK,
  HERE DISP,  POP HL|  POP AF|
  LD A'| B|  ORA C|  CALLF NZ| ' (CALL-IX) AA,
  EXAFAF  NEXTREGA $57 P,  EXX  PUSH HL|  POP IX|  NEXT C;

NEEDS (PAGED)  NEEDS [']
CODE (READ-PART) ( -- )  LDIR  RET C;
: PAGE> ( page offset a u -- ) \ Copy u bytes from pages to a.
  ['] (READ-PART) (PAGED) ;

NEEDS (PAGED)  NEEDS [']
CODE (WRITE-PART) ( -- )  EXDEHL  LDIR  EXDEHL  RET C;
: >PAGE ( a page offset u -- ) \ Copy u bytes from a to pages.
  >R ROT R> ['] (WRITE-PART) (PAGED) ;

CODE (SEND-PART) ( -- ) \ A routine for (PAGED), which sends the bytes to port x.
  PUSH BC|  LD B'| D|  LD C'| E|  POP DE|
  HERE  OUTINB  DECX DE|  LD A'| D|  ORA E|  JRF NZ'| BACK,
  LD D'| B|  LD E'| C|  RET C;

NEEDS PAGE>  NEEDS >PAGE
VARIABLE (PAGED-CELL) ( -- a )
: PAGE@ ( page offset -- x ) \ Fetch a cell from pages.
  (PAGED-CELL) 2 PAGE>  (PAGED-CELL) @ ;
: PAGE! ( x page offset -- ) \ Store a cell in pages.
  ROT (PAGED-CELL) !  (PAGED-CELL) -ROT 2 >PAGE ;
: PAGE-C@ ( page offset -- c ) \ Fetch a byte from pages.
  (PAGED-CELL) 1 PAGE>  (PAGED-CELL) C@ ;
: PAGE-C! ( c page offset -- ) \ Store a byte in pages.
  ROT (PAGED-CELL) !  (PAGED-CELL) -ROT 1 >PAGE ;

NEEDS DMA
: PAGES-FILL ( c page n -- ) \ Fill n pages with c, by the DMA.
  MMU7@ >R
  BOUNDS ?DO  I MMU7!  DUP $E000 $2000 DMA-FILL  LOOP DROP
  R> MMU7! ;

NEEDS DMA
CODE (HOLD-INTERRUPTS) ( -- f )
  LDAI  DI  LDX HL| 0 NN,  JPF PO| HERE 3 + AA,  DECX HL|  PUSH HL|  NEXT C;
CODE (RESUME-INTERRUPTS) ( f -- )
  POP AF|  ANDA A|  JRF Z'| HOLDPLACE  EI  HERE DISP,  NEXT C;
\ The source lies at $4000, over the system variables, so interrupts wait meanwhile.
: (COPY-PAGE) ( from to -- )
  (HOLD-INTERRUPTS) $52 REG@ 2SWAP
  MMU7!  $52 REG!  $4000 $E000 $2000 DMA-COPY
  $52 REG! (RESUME-INTERRUPTS) ;
: PAGES-COPY ( from to n -- ) \ Copy n pages, the lowest first, by the DMA.
  MMU7@ >R
  0 ?DO  OVER I + OVER I + (COPY-PAGE)  LOOP 2DROP
  R> MMU7! ;
