\ Flags, the stacks, arithmetic and memory, where FORTH-79 differs from vForth.

PRIVATE
: ?DIVISOR ( n -- n )  DUP IF EXIT THEN  11 ITS ERROR ;

PUBLIC
' 0=-79 ALIAS 0= ( x -- f ) \ 1 if x is zero.
' 0=-79 ALIAS NOT ( x -- f ) \ The same as 0=.
' 0<-79 ALIAS 0< ( n -- f ) \ 1 if n is negative.
' 0>-79 ALIAS 0> ( n -- f ) \ 1 if n is above zero.
' =-79 ALIAS = ( x1 x2 -- f ) \ 1 if the two are equal.
' <-79 ALIAS < ( n1 n2 -- f ) \ 1 if n1 is less than n2.
' >-79 ALIAS > ( n1 n2 -- f ) \ 1 if n1 is greater than n2.
' U<-79 ALIAS U< ( u1 u2 -- f ) \ 1 if u1 is below u2, without sign.
: D< ( d1 d2 -- f ) \ 1 if d1 is less than d2.
  ROT 2DUP = IF  2DROP U<-79  ELSE  >-79 NIP NIP  THEN ;

' PICK-79 ALIAS PICK ( xn .. x1 n -- xn .. x1 xn ) \ Copy the nth cell, counting from 1.
: ROLL ( xn .. x1 n -- .. x1 xn ) \ Move the nth cell to the top, counting from 1.
  1 MAX 1- ROLL ;
: SP! ( x.. -- ) \ Empty the stack.
  S0 @ SP! ;
: RP! ( -- ) \ Empty the return stack.
  R> R0 @ RP! >R ;
\ The manual's K and L need this offset, which is two more than its glossary implies.
: RP@ ( -- a ) \ One byte above the address of the return stack's top.
  RP@ 3 + ;

-2 CONSTANT -2 ( -- -2 ) \ Minus two.
' 2/-79 ALIAS 2/ ( n -- n/2 ) \ Halve, rounding toward zero.
' S>D ALIAS S->D ( n -- d ) \ Widen a number to a double.
' UM* ALIAS U* ( u1 u2 -- ud ) \ Multiply without sign, giving a double.
' UM/MOD ALIAS U/ ( ud u -- rem quot ) \ Divide without sign, and with no check for zero.
: U/MOD ( ud u -- rem quot ) \ Divide without sign.
  ?DIVISOR UM/MOD ;
: / ( n1 n2 -- quot ) \ The quotient, rounded toward zero.
  ?DIVISOR / ;
: MOD ( n1 n2 -- rem ) \ The remainder, with the sign of n1.
  ?DIVISOR MOD ;
: /MOD ( n1 n2 -- rem quot ) \ Divide, rounding toward zero.
  ?DIVISOR /MOD ;
: */ ( n1 n2 n3 -- quot ) \ The quotient of the double product of n1 and n2 by n3.
  ?DIVISOR */ ;
: */MOD ( n1 n2 n3 -- rem quot ) \ Divide the double product of n1 and n2 by n3.
  ?DIVISOR */MOD ;
: M/ ( d n -- rem quot ) \ Divide a double, rounding toward zero.
  ?DIVISOR SM/REM ;
: M/MOD ( ud u -- rem ud-quot ) \ Divide without sign, giving a double quotient.
  ?DIVISOR >R  0 R@ UM/MOD  R> SWAP >R UM/MOD R> ;
: >< ( x -- x' ) \ Exchange the two bytes.
  DUP 8 LSHIFT SWAP 8 RSHIFT OR ;

: CMOVE ( from to n -- ) \ Copy n bytes, the lowest first, if n is positive.
  0 MAX CMOVE ;
: MOVE ( from to n -- ) \ Copy n cells, the lowest first, if n is positive.
  0 MAX CELLS CMOVE ;
: FILL ( a n c -- ) \ Set n bytes to c, if n is positive.
  SWAP 0 MAX SWAP FILL ;
: ERASE ( a n -- ) \ Set n bytes to zero.
  0 ITS FILL ;
: BLANKS ( a n -- ) \ Set n bytes to blanks.
  BL ITS FILL ;
: ($+) ( a n string -- ) \ Add n characters to the end of a counted string.
  2DUP >R >R  COUNT + SWAP CMOVE  R> R@ C@ + R> C! ;
: @EXECUTE ( a -- ) \ Run the word whose execution address is at a.
  @ EXECUTE ;
