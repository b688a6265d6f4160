\ Section II's general words, and the ways in which the other parts fail.

: (TIED) ( -- )  150 ERROR ;
: CALL ( a y x addr -- ) \ Tied to the 6502: a JSR with its three registers.
  (TIED) ;
: NEXT ( -- ) \ Tied to the 6502: the inner interpreter.
  (TIED) ;
: POP ( -- ) \ Tied to the 6502: an ending for its machine code.
  (TIED) ;
: PUSH ( -- ) \ Tied to the 6502: an ending for its machine code.
  (TIED) ;
: HIED ( -- ) \ Tied to the Atari's memory map: the top of the screens, which here are in a file.
  (TIED) ;
: DOS ( -- ) \ Tied to the Atari: the way back from its cartridge.
  (TIED) ;

VARIABLE PDEV ( -- a ) \ Holds the IOCB that takes printed text.

\ While text is diverted, this holds the word that was in EMITC's first cell.
VARIABLE (DRIVER) ( -- a )
: (UNDIVERT) ( -- )
  (DRIVER) @ IF  (DRIVER) @ [ ' EMITC >BODY ] LITERAL !  THEN  0 (DRIVER) !  0 PDEV ! ;

\ The message must not go to the channel that has just failed.
: (?FAIL) ( f n -- )  OVER IF (UNDIVERT) THEN  ?ERROR ;

CREATE TOP ( -- a ) \ Holds the highest address that the dictionary may reach.
  S0 @ 256 - ,
: FREE ( -- u ) \ The bytes left for the dictionary.
  TOP @ HERE - 0 MAX ;
: (RESERVE) ( u -- a )  FREE OVER U< 2 (?FAIL)  HERE SWAP  2DUP ERASE ALLOT ;

\ The memory that PM-GRAPHICS and USER-CHAR have reserved, or 0.
VARIABLE (PM-RAM) ( -- a )
VARIABLE (USER-FONT) ( -- a )
: (ENABLED) ( variable -- a )  @ DUP 0= 148 (?FAIL) ;

: (FIELD) ( x mask shift -- n )  ROT SWAP RSHIFT AND ;

\ An xorshift generator, since programs mask the low bits. The clock keeps a saved program from repeating.
CREATE (SEED) ( -- a )  1 ,
: RND ( -- x ) \ A random cell.
  (SEED) @  DUP 7 LSHIFT XOR  DUP 9 RSHIFT XOR  DUP 8 LSHIFT XOR  DUP (SEED) !  $5C78 @ + ;

: WAIT ( n -- ) \ Wait for n frames of 20 ms.
  0 MAX 0 ?DO 1FRAME LOOP ;

: INPUT ( -- n ) \ Read a number from the keyboard.
  HERE 1+ 32 ACCEPT HERE C!  HERE NUMBER DROP ;

: MOB ( a1 a2 a3 -- ) \ Erase 16 bytes at a1, then copy 16 bytes from a2 to a3.
  ROT 16 ERASE  16 CMOVE ;

CODE CLIT ( -- b ) \ Push the next byte of the thread.
  LDA(X) BC|  INCX BC|  LD L'| A|  LDN H'| 0 N,  PUSH HL|  NEXT C;

CODE R2 ( -- x ) \ Copy the second cell of the return stack.
  JP ' I' AA, C;
CODE R3 ( -- x ) \ Copy the third cell of the return stack.
  LDX HL| 4 NN,  ADDHL DE|  PUSH HL|  JP ' @ AA, C;
CODE J ( -- n ) \ The index of the next outer loop.
  JP ' R3 AA, C;
