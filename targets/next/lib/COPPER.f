\ The copper, which writes Next registers as the beam passes. A list is made between COP-STOP and COP-START:
\
\   COP-STOP  0 0 COP-WAIT  0 $17 COP-MOVE  96 0 COP-WAIT  8 $17 COP-MOVE  COP-HALT  COP-START

MARKER NO-COPPER ( -- ) \ Forget the library and everything after it.

$61 CONSTANT COP-CTRL-LO ( -- n ) \ The register with the low byte of the place in the list.
$62 CONSTANT COP-CTRL-HI ( -- n ) \ The register with its high bits, and the copper's mode.
$63 CONSTANT COP-WRITE ( -- n ) \ The register that takes the list, a byte at a time.
VARIABLE COP-IDX ( -- a ) \ Holds the number of instructions since COP-STOP.

: (COP-MODE) ( mode -- )
  0 COP-CTRL-LO REG!  COP-CTRL-HI REG! ;
: COP-STOP ( -- ) \ Stop the copper, and begin a new list.
  0 (COP-MODE)  0 COP-IDX ! ;
: COP-START ( -- ) \ Run the list from its top in every frame.
  $C0 (COP-MODE) ;

: COP-UPLOAD ( x -- ) \ Add an instruction to the list, which holds 1,024.
  DUP 8 RSHIFT COP-WRITE REG!  COP-WRITE REG!  1 COP-IDX +! ;
: COP-WAIT ( line column -- ) \ Add a wait for the beam. A column, from 0 to 55, is eight pixels.
  $3F AND 9 LSHIFT  SWAP $1FF AND OR  $8000 OR COP-UPLOAD ;
: COP-MOVE ( c register -- ) \ Add a write to a Next register below 128.
  $7F AND 8 LSHIFT  SWAP $FF AND OR COP-UPLOAD ;
: COP-NOOP ( -- ) \ Add an instruction that does nothing.
  0 COP-UPLOAD ;
: COP-HALT ( -- ) \ End the list.
  -1 COP-UPLOAD ;

: COPPER ( -- ) \ Nothing: it shows that the library is loaded.
  ;
