\ The DMA, which moves a byte in four or five T-states while the processor stands still.
\ It sees memory as the processor does. A length of 0 moves nothing.

NEEDS REG-BITS!

: (DMA-COMMAND) ( c -- )  $6B P! ;

: DMA-RESET ( -- ) \ Stop the DMA, and reset its timings and status.
  $C3 (DMA-COMMAND) ;
: DMA-DISABLE ( -- ) \ Stop a transfer. DMA-ENABLE goes on with it.
  $83 (DMA-COMMAND) ;
: DMA-ENABLE ( -- ) \ Start the transfer that has been set up.
  $87 (DMA-COMMAND) ;
: DMA-LOAD ( -- ) \ Go back to the transfer's first addresses and its whole length.
  $CF (DMA-COMMAND) ;
: DMA-CONTINUE ( -- ) \ Count the length again, from the addresses that have been reached.
  $D3 (DMA-COMMAND) ;
: DMA-RESET-STATUS ( -- ) \ Clear the status.
  $8B (DMA-COMMAND) ;
: DMA-STATUS ( -- c ) \ Bit 5 is clear once a transfer has ended.
  $BF (DMA-COMMAND)  $6B P@ ;
: DMA-DONE? ( -- f ) \ True once the last transfer has ended.
  DMA-STATUS $20 AND 0= ;

\ The kinds of source and of destination, as registers WR1 and WR2 take them. Bit 6 says that a timing follows.
$0054 CONSTANT (FROM-MEMORY) ( -- kind )
$0064 CONSTANT (FROM-BYTE) ( -- kind )
$006C CONSTANT (FROM-PORT) ( -- kind )
$5000 CONSTANT (TO-MEMORY) ( -- kind )
$6800 CONSTANT (TO-PORT) ( -- kind )

\ With a prescaler the processor runs between the bytes.
CODE (TRANSFER) ( from to u kinds prescaler -- )
  POP HL|  LD A'| L|  EXAFAF  POP HL|  EXX  POP HL|  POP DE|
  LD A'| H|  ORA L|  JRF NZ'| HOLDPLACE  POP HL|  EXX  NEXT  HERE DISP,
  LDN C'| $6B N,  LDN A'| $83 N,  OUT(C) A'|
  LDN A'| $7D N,  OUT(C) A'|                                    \ WR0: source and length
  EX(SP)HL  OUT(C) L'|  OUT(C) H'|  POP HL|  OUT(C) L'|  OUT(C) H'|
  EXX  PUSH HL|  EXX  POP HL|
  OUT(C) L'|  LDN A'| $02 N,  OUT(C) A'|                        \ WR1: two T-states
  OUT(C) H'|  LDN A'| $22 N,  OUT(C) A'|  EXAFAF  OUT(C) A'|    \ WR2: the same, and the prescaler
  ANDA A|  LDN A'| $AD N,  JRF Z'| HOLDPLACE  LDN A'| $CD N,  HERE DISP,
  OUT(C) A'|  OUT(C) E'|  OUT(C) D'|                            \ WR4: at a stretch or in bursts; destination
  LDN A'| $82 N,  OUT(C) A'|                                    \ WR5: once
  LDN A'| $CF N,  OUT(C) A'|  LDN A'| $87 N,  OUT(C) A'|
  EXX  NEXT C;

: DMA-COPY ( from to u -- ) \ Copy u bytes, the lowest first.
  [ (FROM-MEMORY) (TO-MEMORY) + ] LITERAL 0 (TRANSFER) ;

VARIABLE (FILLER) ( -- a )
: DMA-FILL ( c a u -- ) \ Fill u bytes with c.
  ROT (FILLER) !  (FILLER) -ROT [ (FROM-BYTE) (TO-MEMORY) + ] LITERAL 0 (TRANSFER) ;

: DMA-OUT ( a port u -- ) \ Send u bytes to a port.
  [ (FROM-MEMORY) (TO-PORT) + ] LITERAL 0 (TRANSFER) ;

: DMA-IN ( port a u -- ) \ Read u bytes from a port.
  [ (FROM-PORT) (TO-MEMORY) + ] LITERAL 0 (TRANSFER) ;

\ The prescaler divides 875,000 Hz, which is $D59F8, by up to 255. Port $DF feeds a DAC on each side.
: DMA-PLAY ( a u rate -- ) \ Start playing u unsigned samples, at 3,432 a second or more, while the program runs on.
  DUP 3432 U< 10 ?ERROR  8 8 8 REG-BITS!
  >R  $DF SWAP [ (FROM-MEMORY) (TO-PORT) + ] LITERAL
  $59F8 $D  R@ 1 RSHIFT 0 D+  R> UM/MOD NIP (TRANSFER) ;
