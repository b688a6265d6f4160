\ The kernel's comparisons, bit operations and shifts.
NEEDS TESTING

T{ 0 1 2 3 -1 -> $0 $1 $2 $3 $FFFF }T

T{ 0 0=  1 0=  $100 0=  MIN-INT 0= -> -1 0 0 0 }T
T{ 0 NOT  5 NOT -> -1 0 }T
T{ 0 0<  1 0<  MAX-INT 0<  -1 0<  MIN-INT 0< -> 0 0 0 -1 -1 }T
T{ 0 0>  1 0>  $100 0>  MAX-INT 0> -> 0 -1 -1 -1 }T
T{ -1 0>  MIN-INT 0> -> 0 0 }T

T{ 5 5 =  5 6 =  5 $105 =  MIN-INT MIN-INT = -> -1 0 0 -1 }T
T{ 1 2 <  2 1 <  2 2 <  -1 0 <  0 -1 < -> -1 0 0 -1 0 }T
T{ MIN-INT MAX-INT <  MAX-INT MIN-INT <  MIN-INT 1 < -> -1 0 -1 }T
T{ 1 2 >  2 1 >  2 2 >  -1 0 >  0 -1 > -> 0 -1 0 0 -1 }T
T{ MIN-INT MAX-INT >  MAX-INT MIN-INT >  MAX-INT -1 > -> 0 -1 -1 }T
T{ 1 2 U<  2 1 U<  2 2 U<  $FF $100 U< -> -1 0 0 -1 }T
T{ -1 0 U<  0 -1 U<  MAX-INT MIN-INT U< -> 0 -1 -1 }T

T{ 1 2 MIN  2 1 MIN  -1 1 MIN  MAX-INT MIN-INT MIN -> 1 1 -1 MIN-INT }T
T{ 1 2 MAX  2 1 MAX  -1 1 MAX  MIN-INT MAX-INT MAX -> 2 2 1 MAX-INT }T

T{ $CC33 $AA55 AND -> $8811 }T
T{ $CC33 $AA55 OR -> $EE77 }T
T{ $CC33 $AA55 XOR -> $6666 }T

T{ 0 2*  $80 2*  MIN-INT 2*  -1 2* -> 0 $100 0 -2 }T
T{ 1 2/  $100 2/  -1 2/  -5 2/  MIN-INT 2/ -> 0 $80 -1 -3 $C000 }T
T{ 1 0 LSHIFT  1 1 LSHIFT  $FF 8 LSHIFT  1 15 LSHIFT -> 1 2 $FF00 MSB }T
T{ -1 16 LSHIFT  -1 32 LSHIFT  -1 255 LSHIFT -> 0 0 0 }T
T{ 1 0 RSHIFT  -1 1 RSHIFT  -1 8 RSHIFT  MSB 15 RSHIFT -> 1 MAX-INT $FF 1 }T
T{ -1 16 RSHIFT  -1 32 RSHIFT  -1 255 RSHIFT -> 0 0 0 }T

.TESTS
