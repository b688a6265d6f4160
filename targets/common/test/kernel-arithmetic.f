\ The kernel's arithmetic.
NEEDS TESTING

T{ 2 3 +  $FF 1 +  -1 1 +  MAX-INT 1 + -> 5 $100 0 MIN-INT }T
T{ 2 3 -  $100 1 -  MIN-INT 1 - -> -1 $FF MAX-INT }T
T{ $FF 1+  -1 1+  $100 1-  0 1- -> $100 0 $FF -1 }T
T{ $FE 2+  -1 2+  $101 2-  1 2- -> $100 1 $FF -1 }T
T{ 5 CELL+  5 CELL-  5 CELLS  -1 CELLS -> 7 3 10 -2 }T
T{ 0 NEGATE  1 NEGATE  $100 NEGATE  MIN-INT NEGATE -> 0 -1 -256 MIN-INT }T
T{ 0 ABS  5 ABS  -5 ABS  MIN-INT ABS -> 0 5 5 MIN-INT }T
T{ 5 1 +-  5 0 +-  5 -1 +-  -5 -1 +-  -5 1 +- -> 5 5 -5 5 -5 }T

T{ 5 S>D  -5 S>D  MIN-INT S>D -> 5 0 -5 -1 MIN-INT -1 }T
T{ -1 0 1 0 D+ -> 0 1 }T
T{ -1. 1. D+  100000. -300000. D+ -> 0. -200000. }T
T{ 0. DNEGATE  1. DNEGATE  0 1 DNEGATE -> 0. -1. 0 -1 }T
T{ 0 MIN-INT DNEGATE -> 0 MIN-INT }T
T{ -100000. DABS  100000. DABS -> 100000. 100000. }T
T{ 7. -1 D+-  7. 0 D+-  -7. -1 D+- -> -7. 7. 7. }T

T{ 0 5 *  5 0 *  300 70 *  -3 5 *  -3 -5 * -> 0 0 21000 -15 15 }T
T{ 256 256 *  255 257 *  MIN-INT -1 * -> 0 -1 MIN-INT }T
T{ 0 -1 UM*  1 -1 UM*  256 256 UM* -> 0. -1 0 0 1 }T
T{ -1 -1 UM*  MSB 2 UM*  $1234 $5678 UM* -> 1 -2 0 1 $06260060. }T
T{ 30000 30000 M*  -300 200 M* -> 900000000. -60000. }T
T{ -1 -1 M*  0 -5 M*  MIN-INT MIN-INT M* -> 1. 0. 0 $4000 }T
T{ MIN-INT MAX-INT M* -> MIN-INT $C000 }T

T{ 0. 1 UM/MOD  100000. 7 UM/MOD -> 0 0 5 14285 }T
T{ -1 -1 UM* -1 UM/MOD -> 0 -1 }T
T{ -1 -2 -1 UM/MOD -> -2 -1 }T
T{ -1 0 $8001 UM/MOD -> $7FFE 1 }T
T{ -1 0 255 UM/MOD  -1 0 256 UM/MOD -> 0 257 255 255 }T
\ A zero divisor and an overflow both give -1 -1.
T{ 5. 0 UM/MOD  0 9 3 UM/MOD  0 3 3 UM/MOD -> -1 -1 -1 -1 -1 -1 }T

T{ 10. 7 FM/MOD  -10. 7 FM/MOD -> 3 1 4 -2 }T
T{ 10. -7 FM/MOD  -10. -7 FM/MOD -> -4 -2 -3 1 }T
T{ -14. 7 FM/MOD  14. -7 FM/MOD  0. -7 FM/MOD -> 0 -2 0 -2 0 0 }T
T{ MIN-INT MAX-INT M* MAX-INT FM/MOD -> 0 MIN-INT }T
T{ 10. 7 SM/REM  -10. 7 SM/REM -> 3 1 -3 -1 }T
T{ 10. -7 SM/REM  -10. -7 SM/REM -> 3 -1 -3 1 }T
T{ MIN-INT MIN-INT M* MIN-INT SM/REM -> 0 MIN-INT }T

\ The manual says that these floor; programs rely on their rounding toward zero.
T{ 7 2 /  -7 2 /  7 -2 /  -7 -2 / -> 3 -3 -3 3 }T
T{ 7 2 MOD  -7 2 MOD  7 -2 MOD  -7 -2 MOD -> 1 -1 1 -1 }T
T{ 7 2 /MOD  -7 2 /MOD  7 -2 /MOD -> 1 3 -1 -3 1 -3 }T
T{ -100000. 7 M/MOD  -100000. 7 M/ -> -5 -14285 -14285 }T
T{ 1000 355 113 */  -1000 355 113 */MOD -> 3141 -67 -3141 }T
T{ MIN-INT 1 /  MIN-INT MIN-INT /  MAX-INT MIN-INT / -> MIN-INT 1 0 }T
T{ MIN-INT 3 /MOD  30000 7 /MOD  30000 300 /MOD -> -2 -10922 5 4285 0 100 }T
T{ MAX-INT MAX-INT MAX-INT */ -> MAX-INT }T

.TESTS
