\ Fixed point in one cell, with eight bits of fraction: 256 stands for 1, and numbers lie within -128 to 128.
\ Angles are in radians. The circular functions use the ROM's calculator.

NEEDS DSQRT  NEEDS FLIP  NEEDS SPLIT  NEEDS FOP  NEEDS >W  NEEDS W>

256 CONSTANT FP-SCALE ( -- n ) \ What stands for 1.
128 CONSTANT FP-HALF ( -- x ) \ One half.
8 CONSTANT BIT-SCALE ( -- n ) \ The bits of the fraction.
255 CONSTANT B-MASK ( -- n ) \ A mask for the fraction.
256 CONSTANT FP-1.0 ( -- x ) \ One.
128 CONSTANT FP-0.5 ( -- x ) \ One half.
1608 CONSTANT FP-2PI ( -- x ) \ Twice pi.
804 CONSTANT FP-PI ( -- x ) \ Pi.
402 CONSTANT FP-PI/2 ( -- x ) \ Half of pi.
201 CONSTANT FP-PI/4 ( -- x ) \ A quarter of pi.
696 CONSTANT FP-E ( -- x ) \ The base of natural logarithms.
46080 CONSTANT FP-180 ( -- u ) \ 180, which fits only without sign.

\ Conversions

: >FP ( n -- x ) \ A whole number in fixed point.
  8 LSHIFT ;
: FP>INT ( x -- n ) \ The whole part, rounded down.
  S>D 256 FM/MOD NIP ;
: FP>ROUND ( x -- n ) \ The nearest whole number; a half goes up.
  S>D 128 0 D+ 256 FM/MOD NIP ;
: FP-FRAC ( x1 -- x2 ) \ What lies above the whole part.
  255 AND ;
: FP-PARTS ( x -- n fraction ) \ The whole part, and what lies above it.
  DUP FP>INT SWAP FP-FRAC ;
: D<<8 ( d1 -- d2 ) \ Multiply a double by 256.
  8 LSHIFT OVER 8 RSHIFT OR  SWAP 8 LSHIFT SWAP ;
: (ROUNDED) ( d n -- quotient )
  OVER >R >R  DABS R@ 2/ 0 D+ R> UM/MOD NIP  R> +- ;
: D>FP ( d -- x ) \ The number just read, such as 3.14, in fixed point. It may have four decimals.
  D<<8  1 DPL @ 0 MAX 0 ?DO 10 * LOOP  (ROUNDED) ;
: FP. ( x -- ) \ Print with two decimals, and a blank.
  100 M* 256 (ROUNDED)  BASE @ >R DECIMAL
  DUP ABS 0 <# # # [CHAR] . HOLD #S ROT SIGN #> TYPE SPACE  R> BASE ! ;

\ Arithmetic. Products and quotients are rounded toward zero.

: FP+ ( x1 x2 -- x3 ) \ Add.
  + ;
: FP- ( x1 x2 -- x3 ) \ Subtract x2 from x1.
  - ;
: FP* ( x1 x2 -- x3 ) \ Multiply.
  256 */ ;
: FP/ ( x1 x2 -- x3 ) \ Divide x1 by x2.
  256 SWAP */ ;
: N/D>FP ( n1 n2 -- x ) \ The fraction n1/n2.
  FP/ ;
: FP-SQUARE ( x1 -- x2 ) \ Multiply a number by itself.
  DUP FP* ;
: FP-SQRT ( x1 -- x2 ) \ The square root; 0 for a negative number.
  0 MAX 256 M* DSQRT ;
: FP-AVERAGE ( x1 x2 -- x3 ) \ The mean of two numbers.
  S>D ROT S>D D+ 2 M/ ;
: FP-LERP ( x1 x2 t -- x3 ) \ The number that lies the share t of the way from x1 to x2.
  >R OVER - R> FP* + ;
: FP-INTEREST ( x1 rate n -- x2 ) \ Add interest to x1, n times over.
  0 ?DO  2DUP FP* ROT + SWAP  LOOP DROP ;
: C>F ( x1 -- x2 ) \ From Celsius to Fahrenheit.
  9 5 */ 32 >FP + ;
: F>C ( x1 -- x2 ) \ From Fahrenheit to Celsius.
  32 >FP - 5 9 */ ;

\ Vectors

: VEC2-ADD ( x1 y1 x2 y2 -- x3 y3 ) \ Add two vectors.
  ROT + -ROT + SWAP ;
: VEC2-DOT ( x1 y1 x2 y2 -- x ) \ The dot product.
  ROT FP* -ROT FP* + ;
: VEC2-LEN ( x y -- length ) \ The length of a vector.
  DUP M* ROT DUP M* D+ DSQRT ;
: VEC2-NORMALIZE ( x1 y1 -- x2 y2 ) \ The vector of length 1 in the same direction. 0 0 stays as it is.
  2DUP VEC2-LEN ?DUP IF  TUCK FP/ -ROT FP/ SWAP  THEN ;
: FP-DIST ( x1 y1 x2 y2 -- distance ) \ How far apart two points are.
  ROT - -ROT - VEC2-LEN ;

\ Angles

: NORMALIZE-ANGLE ( x1 -- x2 ) \ The same angle, from 0 up to twice pi.
  S>D FP-2PI FM/MOD DROP ;
: *PI ( x1 -- x2 ) \ Multiply by pi.
  355 113 */ ;
: /PI ( x1 -- x2 ) \ Divide by pi.
  113 355 */ ;
: FP-RAD>DEG ( x -- u ) \ From radians to degrees. Past 128 degrees, the result fits only without sign.
  20340 355 */ ;
: FP-DEG>RAD ( x1 -- x2 ) \ From degrees to radians.
  355 20340 */ ;

\ The calculator's operations: 4 multiplies, 5 divides, 15 adds and $27 rounds down.
: (N>W) ( n -- )
  DUP 0< $807F AND >W ;
: FP>W ( x -- ) \ Move a number to the calculator's stack.
  (N>W) 256 (N>W) 5 FOP ;
: W>FP ( -- x ) \ Take the nearest number from the calculator's stack.
  512 (N>W) 4 FOP  1 (N>W) 15 FOP  2 (N>W) 5 FOP  $27 FOP  W> DROP ;
: (FUNCTION) ( operation "name" -- )
  CREATE C, DOES> C@ >R  FP>W R> FOP W>FP ;
$1F (FUNCTION) FSIN ( x1 -- x2 ) \ The sine.
$20 (FUNCTION) FCOS ( x1 -- x2 ) \ The cosine.
$21 (FUNCTION) FTAN ( x1 -- x2 ) \ The tangent.
$22 (FUNCTION) FASIN ( x1 -- x2 ) \ The angle with this sine.
$23 (FUNCTION) FACOS ( x1 -- x2 ) \ The angle with this cosine.
$24 (FUNCTION) FATAN ( x1 -- x2 ) \ The angle with this tangent.
