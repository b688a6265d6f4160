\ The 128 sprites, of 16 by 16 pixels. x runs across and y down, from the corner of the border: the paper starts
\ at 32 32. The hardware cannot be read, so each sprite's five attributes have a copy here:
\
\   0 x    1 y    2 palette offset, mirrors, rotation, x's ninth bit
\   3 shown, five attributes, pattern    4 four bits a pixel, which half of the pattern, 0, scales, y's ninth bit

NEEDS REG-BITS!  NEEDS (PAGED)  NEEDS (SEND-PART)  NEEDS [']

CREATE (ATTRIBUTES) ( -- a )  HERE 128 5 * DUP ALLOT ERASE

\ Routines for CALL and JP, which work in the other register set.

\ Turns the number in L into the address of its attributes in HL, and leaves it in A.
CODE (SPRITE-RECORD) ( -- )
  LD A'| L|  ANDN $7F N,  LD L'| A|  LDN H'| 0 N,
  ADDHL HL|  ADDHL HL|  ADDHL,A  ADDHL, (ATTRIBUTES) NN,  RET C;

\ The same, and tells the hardware which sprite comes next.
CODE (SPRITE-SELECT) ( -- )
  CALL ' (SPRITE-RECORD) AA,  LDX BC| $303B NN,  OUT(C) A'|  RET C;

\ Sends the attributes at HL, and ends the word.
CODE (SPRITE-SEND) ( -- )
  LDN C'| $57 N,  OUTI OUTI OUTI  SET 6| (HL)|  OUTI OUTI  EXX  NEXT C;

\ Puts the pattern in DE into the attributes at HL.
CODE (SPRITE-DRESS) ( -- )
  PUSH HL|  INCX HL|  INCX HL|  INCX HL|
  LD A'| E|  XORA (HL)|  ANDN $3F N,  XORA (HL)|  LD (HL)'| A|  INCX HL|
  LD A'| D|  XORA (HL)|  ANDN $C0 N,  XORA (HL)|  LD (HL)'| A|
  POP HL|  RET C;

\ Takes x and y from the stack for the attributes at HL, and ends the word.
CODE (SPRITE-PLACE) ( -- )
  POP DE|  POP BC|  PUSH HL|
  LD (HL)'| C|  INCX HL|  LD (HL)'| E|  INCX HL|
  RR (HL)|  RR B|  RL (HL)|  INCX HL|  INCX HL|
  RR (HL)|  RR D|  RL (HL)|
  POP HL|  JP ' (SPRITE-SEND) AA, C;

\ The high byte of a coordinate with the low byte in A and the ninth bit in carry: from 384 on it is negative.
CODE (SPRITE-HIGH) ( -- )
  JRF CY'| HOLDPLACE  XORA A|  RET  HERE DISP,
  RLA  SBCA A|  ORN 1 N,  RET C;

\ For the sprite in L, gives x in BC, y in DE and attribute 3 in A.
CODE (SPRITE-READ) ( -- )
  CALL ' (SPRITE-RECORD) AA,
  LD C'| (HL)|  INCX HL|  LD E'| (HL)|  INCX HL|
  LD A'| (HL)|  RRA  LD A'| C|  CALL ' (SPRITE-HIGH) AA,  LD B'| A|  INCX HL|  INCX HL|
  LD A'| (HL)|  RRA  LD A'| E|  CALL ' (SPRITE-HIGH) AA,  LD D'| A|
  DECX HL|  LD A'| (HL)|  RET C;

\ HL becomes its distance from DE.
CODE (SPRITE-GAP) ( -- )
  ANDA A|  SBCHL DE|  RETF P|
  EXDEHL  ANDA A|  SBCHL HL|  SBCHL DE|  RET C;

\ Placing and dressing.

CODE SPRITE ( x y pattern n -- ) \ Show sprite n.
  EXX  POP HL|  CALL ' (SPRITE-SELECT) AA,  POP DE|  CALL ' (SPRITE-DRESS) AA,
  PUSH HL|  INCX HL|  INCX HL|  INCX HL|  SET 7| (HL)|  POP HL|
  JP ' (SPRITE-PLACE) AA, C;

CODE SPRITE-MOVE ( x y n -- ) \ Move sprite n.
  EXX  POP HL|  CALL ' (SPRITE-SELECT) AA,  JP ' (SPRITE-PLACE) AA, C;

CODE SPRITE-PATTERN ( pattern n -- ) \ Give sprite n another pattern.
  EXX  POP HL|  CALL ' (SPRITE-SELECT) AA,  POP DE|  CALL ' (SPRITE-DRESS) AA,
  JP ' (SPRITE-SEND) AA, C;

CODE (SPRITE-BITS!) ( bits n mask attribute -- )
  EXX  POP HL|  POP DE|  LD D'| L|  POP HL|  CALL ' (SPRITE-SELECT) AA,
  POP BC|  PUSH HL|  LD A'| D|  ADDHL,A
  LD A'| C|  XORA (HL)|  ANDA E|  XORA (HL)|  LD (HL)'| A|
  POP HL|  JP ' (SPRITE-SEND) AA, C;

: SPRITE-HIDE ( n -- ) \ Hide sprite n.
  0 SWAP $80 3 (SPRITE-BITS!) ;
: SPRITE-SHOW ( n -- ) \ Show sprite n again, where it was.
  $80 SWAP $80 3 (SPRITE-BITS!) ;

8 CONSTANT MIRROR-X ( -- bits ) \ For SPRITE-STYLE: left for right.
4 CONSTANT MIRROR-Y ( -- bits ) \ For SPRITE-STYLE: upside down.
2 CONSTANT ROTATED ( -- bits ) \ For SPRITE-STYLE: a quarter turn clockwise, before any mirror.
: SPRITE-STYLE ( bits n -- ) \ Mirror or turn sprite n, by a sum of MIRROR-X, MIRROR-Y and ROTATED.
  $0E 2 (SPRITE-BITS!) ;
: SPRITE-COLOURS ( offset n -- ) \ Add 16 times the offset to each of sprite n's colours.
  SWAP 4 LSHIFT SWAP $F0 2 (SPRITE-BITS!) ;
: SPRITE-SCALE ( across down n -- ) \ Double sprite n's width and height, each 0 to 3 times.
  >R  3 AND 2*  SWAP 3 AND 3 LSHIFT OR  R> $1E 4 (SPRITE-BITS!) ;

\ Asking.

CODE SPRITE-XY ( n -- x y ) \ Where sprite n is, each from -128 to 383.
  EXX  POP HL|  CALL ' (SPRITE-READ) AA,  PUSH BC|  PUSH DE|  EXX  NEXT C;

CODE SPRITE-SHOWN? ( n -- f ) \ True unless sprite n is hidden.
  POP HL|  CALL ' (SPRITE-RECORD) AA,  INCX HL|  INCX HL|  INCX HL|
  LD A'| (HL)|  RLA  SBCHL HL|  PUSH HL|  NEXT C;

CODE SPRITES-APART ( n1 n2 -- n3 ) \ The greater of two sprites' distances across and down; 32767 if either is hidden.
  EXX  POP HL|  CALL ' (SPRITE-READ) AA,  POP HL|  PUSH BC|  PUSH DE|  PUSH AF|
  CALL ' (SPRITE-READ) AA,  POP HL|  ANDA H|
  POP HL|  CALL ' (SPRITE-GAP) AA,  EX(SP)HL
  LD D'| B|  LD E'| C|  CALL ' (SPRITE-GAP) AA,  POP DE|
  ANDA A|  SBCHL DE|  ADDHL DE|  JRF NC'| HOLDPLACE  EXDEHL  HERE DISP,
  RLA  JRF CY'| HOLDPLACE  LDX HL| $7FFF NN,  HERE DISP,
  PUSH HL|  EXX  NEXT C;

: SPRITES-NEAR? ( n1 n2 distance -- f ) \ True if both are shown, and less than that far apart each way.
  -ROT SPRITES-APART > ;

: SPRITES-TOUCHED? ( -- f ) \ True if pixels of any two sprites have met since the last time of asking.
  $303B P@ 1 AND 0= 0= ;

\ Patterns: 64 of 256 bytes, or twice as many of 128.

: 4-BIT ( n -- pattern ) \ The nth of the 128 patterns that have two pixels to a byte.
  DUP 1 AND 14 LSHIFT  SWAP 2/ $3F AND OR  $8000 OR ;

: (PATTERN-SELECT) ( u pattern -- )
  DUP 7 RSHIFT $80 AND  SWAP $3F AND  2DUP OR $303B P!
  8 LSHIFT +  $4000 SWAP -  SWAP U< 10 ?ERROR ;

: PATTERNS-LOAD ( page u pattern -- ) \ Load u bytes of patterns from pages, from that pattern on.
  OVER SWAP (PATTERN-SELECT)  0 $5B ROT ['] (SEND-PART) (PAGED) ;

: PATTERNS! ( a u pattern -- ) \ The same from memory.
  OVER SWAP (PATTERN-SELECT)  BOUNDS ?DO  I C@ $5B P!  LOOP ;

\ All of them.

: SPRITES-CLEAR ( -- ) \ Hide every sprite, and take away its style, colours and scale.
  (ATTRIBUTES) 128 5 * ERASE  128 0 DO I SPRITE-HIDE LOOP ;

: SPRITES-ON ( -- ) \ Clear the sprites and let them show, over the border too. Their colour $E3 is transparent.
  SPRITES-CLEAR  $E3 $4B REG!  $03 $23 $15 REG-BITS! ;

: SPRITES-OFF ( -- ) \ Show no sprites.
  0 1 $15 REG-BITS! ;
