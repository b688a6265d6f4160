\ Pictures from BMP files of 256 by 192 pixels and 256 colours. A byte goes to Layer 2 as it is: the file's
\ palette is not read.

NEEDS S"  NEEDS PAD"  NEEDS (OPEN-FILE)  NEEDS (?ROOM)

$12 REG@ CONSTANT L2-RAM-PAGE ( -- bank ) \ A value: the first of the three 16K banks that take a picture.

\ The header, in PAD, has "BM" at 0, the place of the pixels at 10, the width at 18, the height at 22 and
\ the bits to a pixel at 28. With a positive height the bottom row comes first.
: (BMP-HEADER) ( fh -- error | 0 )
  >R  PAD 30 R@ F_READ IF  R> 2DROP 46 EXIT  THEN
  30 -  PAD @ $4D42 - OR IF  R> DROP 38 EXIT  THEN
  PAD 18 + @ 256 -  PAD 28 + @ 8 - OR IF  R> DROP 38 EXIT  THEN
  PAD 22 + @ ABS 192 - IF  R> DROP 39 EXIT  THEN
  PAD 10 + 2@ SWAP R> F_SEEK 45 AND ;

: (BMP-ROW) ( row -- a )
  PAD 22 + @ 0> IF 191 SWAP - THEN
  DUP 5 RSHIFT L2-RAM-PAGE 2* + MMU7!  8 LSHIFT $E000 OR ;

: (BMP-PIXELS) ( fh -- error | 0 )
  0  192 0 DO  I (BMP-ROW) 256 3 PICK F_READ SWAP 256 - OR IF  DROP 46 LEAVE  THEN  LOOP NIP ;

: (BMP-FILE) ( name -- )
  30 (?ROOM)  1 (OPEN-FILE) >R  MMU7@
  R@ (BMP-HEADER) ?DUP 0= IF R@ (BMP-PIXELS) THEN
  SWAP MMU7!  DUP R> (CLOSE-FILE) ;

: BMP-LOAD ( a -- ) \ Load the picture that a counted string names, which a zero byte follows. Error 38 if it does not fit, or 39 for its height.
  1+ (BMP-FILE) ;

: (BMP-LOAD) ( a u -- ) \ The same for any string.
  (>PAD) PAD (BMP-FILE) ;

: BMP-LOAD" ( "name<quote>" -- ) \ Load the named picture; in a definition, when that runs.
  [COMPILE] S"  STATE @ IF COMPILE (BMP-LOAD) ELSE (BMP-LOAD) THEN ; IMMEDIATE
