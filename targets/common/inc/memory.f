\ Addresses, buffers and records.

2 CONSTANT CELL ( -- 2 ) \ The size of a cell in bytes.

CODE CHAR+ ( a1 -- a2 ) \ Step over one character.
  POP HL|  INCX HL|  PUSH HL|  NEXT C;

CODE CHARS ( n -- n ) \ The size of n characters in bytes.
  NEXT C;

: ALIGNED ( a1 -- a2 ) \ Round up to an even address.
  DUP 1 AND + ;

: ALIGN ( -- ) \ Make HERE even.
  HERE 1 AND ALLOT ;

: MOVE ( a1 a2 u -- ) \ Copy u bytes from a1 to a2, which may overlap.
  >R 2DUP U< IF R> CMOVE> EXIT THEN R> CMOVE ;

\ The stack keeps 48 bytes, for the word that asks and for an interrupt.
: (?ROOM) ( u -- ) \ Raise error 2 unless u bytes are free at PAD.
  0 48 0 D+  SP@ PAD - ROT U< OR 2 ?ERROR ;

NEEDS ALIGN  NEEDS (?ROOM)
: BUFFER: ( u "name" -- ) \ Define a word that gives the aligned address of u bytes.
  DUP (?ROOM)  0 CONSTANT  ALIGN HERE LATEST PFA !  ALLOT ;

: +FIELD ( n1 size "name" -- n2 ) \ Define a word that adds the offset n1, and leave the next offset.
  CREATE OVER , + DOES> @ + ;

: UNUSED ( -- u ) \ The bytes that are free between PAD and the stack.
  SP@ PAD - ;

CODE CHECKSUM ( a u -- b ) \ Add the bytes from a to a+u inclusive, modulo 256.
  EXX  POP BC|  POP HL|  INCX BC|  XORA A|
  HERE  ADDA (HL)|  CPI  JPF PE| AA,
  LD C'| A|  PUSH BC|  EXX  NEXT C;
