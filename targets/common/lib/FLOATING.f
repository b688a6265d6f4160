\ Floating point on the ROM's calculator. A number takes two cells, and a whole
\ number from 0 to 65535 is the same as its double.

NEEDS >W  NEEDS W>  NEEDS FOP  NEEDS 2CONSTANT  NEEDS 2ROT  NEEDS UD*  NEEDS UD/
NEEDS [']

MARKER (NO-FLOATING) ( -- )

\ The calculator's operations that are used more than once.
: W- ( -- )  $03 FOP ;
: W* ( -- )  $04 FOP ;
: W/ ( -- )  $05 FOP ;
: W+ ( -- )  $0F FOP ;
: WDUP ( -- )  $31 FOP ;
: U>W ( u -- )  0 >W ;
: 2>W ( fp1 fp2 -- )  2SWAP >W >W ;
: 65536>W ( -- )  0 $4880 >W ;

\ The calculator has two forms for a small whole number, and a wrong third one
\ for -65536. Results take the short form, so that equal numbers have equal cells.
: W>F ( -- fp )
  W>  OVER $FF AND IF EXIT THEN
  2DUP $807F XOR OR 0= IF DROP $C880 EXIT THEN
  $90 OVER 7 RSHIFT $FF AND -  DUP 16 U< 0= IF DROP EXIT THEN >R
  OVER 8 RSHIFT  OVER $80 OR 8 LSHIFT OR
  DUP R@ RSHIFT  DUP R> LSHIFT ROT - IF DROP EXIT THEN
  ROT DROP SWAP 0< IF NEGATE $807F ELSE 0 THEN ;

\ Arithmetic

: UNARY ( n "name" -- )
  CREATE C, DOES> C@ >R  >W R> FOP W>F ;
: ?DIVISOR ( fp -- fp )
  2DUP OR 0= 13 ?ERROR ;

: F+ ( fp1 fp2 -- fp3 ) \ Add.
  2>W W+ W>F ;
: F- ( fp1 fp2 -- fp3 ) \ Subtract fp2 from fp1.
  2>W W- W>F ;
: F* ( fp1 fp2 -- fp3 ) \ Multiply.
  2>W W* W>F ;
: F/ ( fp1 fp2 -- fp3 ) \ Divide fp1 by fp2.
  ?DIVISOR 2>W W/ W>F ;
: F*/ ( fp1 fp2 fp3 -- fp4 ) \ Multiply fp1 by fp2 and divide by fp3, through a five-byte product.
  ?DIVISOR >R >R 2>W W* R> R> >W W/ W>F ;
: F/MOD ( fp1 fp2 -- rem quot ) \ Divide to a whole quotient, rounded down, and a remainder.
  ?DIVISOR 2OVER 2OVER 2>W W/ $27 FOP W>F  2DUP >R >R
  2ROT >W 2>W W* W- W>F  R> R> ;
: FMOD ( fp1 fp2 -- rem ) \ The remainder of F/MOD.
  F/MOD 2DROP ;
: F** ( fp1 fp2 -- fp3 ) \ Raise fp1, which is not negative, to the power fp2.
  2>W $06 FOP W>F ;

$1B UNARY FNEGATE ( fp1 -- fp2 ) \ Change the sign.
$29 UNARY FSGN ( fp1 -- fp2 ) \ The sign, as -1.0, 0.0 or 1.0.
$2A UNARY FABS ( fp1 -- fp2 ) \ The absolute value.
$27 UNARY FINT ( fp1 -- fp2 ) \ Round down to a whole number.
$28 UNARY FSQRT ( fp1 -- fp2 ) \ The square root.
$25 UNARY FLN ( fp1 -- fp2 ) \ The natural logarithm.
$26 UNARY FEXP ( fp1 -- fp2 ) \ Raise e to a power.
$22 UNARY FASIN ( fp1 -- fp2 ) \ The arc sine, in radians.
$23 UNARY FACOS ( fp1 -- fp2 ) \ The arc cosine, in radians.
$24 UNARY FATAN ( fp1 -- fp2 ) \ The arc tangent, in radians.

1 0 2 0 F/ 2CONSTANT 1/2 ( -- fp ) \ One half.
1 0 FATAN 4 0 F* 2CONSTANT PI ( -- fp ) \ The ratio of a circle to its diameter.

\ PI, halved or doubled any number of times, stands for the ROM's more exact value,
\ so that PI FSIN is zero.
: ANGLE>W ( fp -- )
  2DUP $7F AND PI $7F AND ROT XOR -ROT XOR OR IF >W EXIT THEN
  PI F/ >W  $A3 FOP ( half of pi ) WDUP W+ W* ;
: CIRCULAR ( n "name" -- )
  CREATE C, DOES> C@ >R  ANGLE>W R> FOP W>F ;

$1F CIRCULAR FSIN ( fp1 -- fp2 ) \ The sine of an angle in radians.
$20 CIRCULAR FCOS ( fp1 -- fp2 ) \ The cosine of an angle in radians.
$21 CIRCULAR FTAN ( fp1 -- fp2 ) \ The tangent of an angle in radians.

: RAD>DEG ( fp1 -- fp2 ) \ Convert radians to degrees.
  180 0 PI F*/ ;
: DEG>RAD ( fp1 -- fp2 ) \ Convert degrees to radians.
  PI 180 0 F*/ ;

\ Comparison

: F0< ( fp -- f ) \ True if the number is negative.
  NIP 0< ;
: F0> ( fp -- f ) \ True if the number is positive.
  TUCK OR 0= SWAP 0< OR 0= ;
: F< ( fp1 fp2 -- f ) \ True if fp1 is less than fp2.
  2 PICK OVER XOR 0< IF 2DROP ELSE F- THEN F0< ;
: F> ( fp1 fp2 -- f ) \ True if fp1 is greater than fp2.
  2SWAP F< ;

\ Integers

: UD>W ( ud -- )
  U>W 65536>W W* U>W W+ ;
\ Operation $32 gives remainder and quotient; Sinclair's is right only for positive numbers.
: W>UD ( -- ud )
  $3A FOP ( truncate ) 65536>W $32 FOP
  W>F W>F DROP -ROT 11 ?ERROR ;

: D>F ( d -- fp ) \ Convert a double.
  TUCK DABS UD>W  0< IF $1B FOP THEN W>F ;
: F>D ( fp -- d ) \ Convert to a double, dropping the fraction.
  DUP >R FABS >W W>UD R> D+- ;
: FLOAT ( n -- fp ) \ Convert a cell.
  S>D D>F ;
: FIX ( fp -- n ) \ Convert to a cell, dropping the fraction.
  F>D DROP ;

\ Printing

: WSCALE ( n -- )
  DUP ABS 0 ?DO  10 U>W DUP 0< IF W/ ELSE W* THEN  LOOP DROP ;
: WPEEK ( -- fp )
  WDUP W>F ;
: #PLACES ( -- n )
  PLACE @ 0 MAX 8 MIN ;
\ Scale a positive number to above 0.1 and below 10; n is the power of ten taken out.
: WNORMALISE ( -- n )
  0 BEGIN WPEEK 10 0 F< 0= WHILE  -1 WSCALE 1+  REPEAT
  BEGIN WPEEK [ 1 0 10 0 F/ 8 0 D+ ] DLITERAL F< WHILE  1 WSCALE 1-  REPEAT ;
: F>DIGITS ( fp -- ud n )
  2DUP OR 0= IF 0 EXIT THEN
  FABS >W WNORMALISE >R  #PLACES WSCALE 1/2 >W W+ W>UD
  2DUP #PLACES 1+ 0 DO 10 UD/ LOOP OR  \ did rounding make it 10?
  IF 10 UD/ R> 1+ ELSE R> THEN ;
: F>TEXT ( fp -- a u )
  BASE @ >R DECIMAL  DUP >R F>DIGITS
  <# DUP ABS 0 #S 2DROP SIGN  [CHAR] e HOLD
  #PLACES IF #PLACES 0 DO # LOOP [CHAR] . HOLD THEN
  #S R> SIGN #>  R> BASE ! ;

: PLACES ( n -- ) \ Print n decimal places, from 0 to 8.
  PLACE ! ;
: F>PAD ( fp -- u ) \ Write a number at PAD as u characters.
  F>TEXT TUCK PAD SWAP CMOVE ;
: F.R ( fp width -- ) \ Print a number at the right of a field.
  >R F>TEXT R> OVER - SPACES TYPE ;
: F. ( fp -- ) \ Print a number and a space.
  0 F.R SPACE ;

4 PLACES

\ Reading. DPL counts the digits, and EXP the power of ten.

: +DIGIT ( ud1 n -- ud2 )
  1 DPL +!  OVER 6000 U< IF >R 10 UD* R> 0 D+ ELSE DROP 1 EXP +! THEN ;
: +DIGITS ( ud1 a1 power -- ud2 a2 )
  >R BEGIN DUP C@ 10 DIGIT WHILE
    R@ EXP +!  SWAP >R +DIGIT R> 1+
  REPEAT R> DROP ;
: SKIP? ( a c -- a' f )
  OVER C@ UPPER = TUCK - SWAP ;
: MINUS? ( a -- a' f )
  [CHAR] + SKIP? IF 0 ELSE [CHAR] - SKIP? THEN ;
: +EXPONENT ( a1 -- a2 )
  MINUS? >R 0 BEGIN OVER C@ 10 DIGIT WHILE
    SWAP 10 * + 999 MIN  SWAP 1+ SWAP
  REPEAT R> +- EXP +! ;
\ a2 is where reading stopped; f says that it met digits and a point or an E.
: READ-FLOAT ( a1 -- ud a2 f )
  0 DPL !  0 EXP !  0 0 ROT 0 +DIGITS
  [CHAR] . SKIP? DUP >R IF -1 +DIGITS THEN
  [CHAR] E SKIP? DUP >R IF +EXPONENT THEN
  R> R> OR DPL @ AND ;
: FNUMBER ( a -- d | fp )
  NMODE @ BASE @ 10 = AND IF
    DUP 1+ MINUS? >R READ-FLOAT  SWAP 4 PICK COUNT + = AND IF
      UD>W EXP @ WSCALE  R> IF $1B FOP THEN  DROP W>F EXIT
    THEN  R> DROP 2DROP
  THEN NUMBER ;

' INTERPRET >BODY 32 + CONSTANT NUMBER-HOOK ( -- a )

: FLOATING ( -- ) \ Read decimal numbers with a point or an exponent as floating point.
  1 NMODE !  ['] FNUMBER NUMBER-HOOK ! ;
: INTEGER ( -- ) \ Read numbers with a point as doubles again.
  0 NMODE !  ['] NUMBER NUMBER-HOOK ! ;
: NO-FLOATING ( -- ) \ Forget floating point, and all that was defined after it.
  INTEGER (NO-FLOATING) ;
