\ The three AY sound chips. Registers 0 to 5 hold the periods of channels A, B and C, 6 that of the noise,
\ 7 the mixer, in which a set bit silences, 8 to 10 the volumes, and 11 to 13 the envelope.

NEEDS REG-BITS!
MARKER NO-AY ( -- ) \ Forget the library and everything after it.

$FFFD CONSTANT AY-register-port ( -- port ) \ Selects a chip or a register, and reads that register.
$BFFD CONSTANT AY-data-port ( -- port ) \ Writes the selected register.
6 CONSTANT Peripheal-2-register ( -- n ) \ The Next register with the chips' type.
8 CONSTANT Peripheal-3-register ( -- n ) \ The Next register that enables all three chips.
9 CONSTANT Peripheal-4-register ( -- n ) \ The Next register that makes them mono.

VARIABLE AY ( -- a ) \ Holds the chip last selected.

: AYSELECT ( n -- ) \ Select chip 1, 2 or 3, on both sides. 0 does nothing.
  3 AND ?DUP IF  DUP AY !  NEGATE AY-register-port P!  THEN ;

CODE AY! ( c register -- ) \ Write a register of the selected chip.
  EXX  LDX BC| AY-register-port NN,  POP HL|  OUT(C) L'|
  LDN B'| AY-data-port 8 RSHIFT N,  POP HL|  OUT(C) L'|  EXX  NEXT C;

: AY!! ( u register -- ) \ Write a period to a pair of registers, the low byte first.
  2DUP AY!  SWAP 8 RSHIFT SWAP 1+ AY! ;

: SHH ( -- ) \ Silence the selected chip.
  $FF 7 AY! ;

: ENABLE-TURBOSOUND ( -- ) \ Let chips 2 and 3 be selected.
  2 2 Peripheal-3-register REG-BITS! ;
: ENABLE-MONO ( -- ) \ Send every channel to both sides.
  $E0 $E0 Peripheal-4-register REG-BITS! ;
: DISABLE-MONO ( -- ) \ Send the channels left, middle and right.
  0 $E0 Peripheal-4-register REG-BITS! ;

: AYSETUP ( -- ) \ Enable the three chips, in mono, silence them, and select the first.
  ENABLE-TURBOSOUND ENABLE-MONO  3 0 DO  3 I - AYSELECT SHH  LOOP ;
