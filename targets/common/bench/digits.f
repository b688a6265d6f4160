\ Powers modulo a prime, and their digits: multiplication, division and number conversion.

30011 CONSTANT PRIME

: *MOD ( a b -- c )
  UM* PRIME UM/MOD DROP ;

: DIGIT-SUM ( u -- n )
  0 <# #S #>  0 ROT ROT OVER + SWAP DO I C@ 48 - + LOOP ;

: BENCH ( -- n )
  0 1
  200 0 DO
    7 *MOD  DUP DIGIT-SUM  OVER 13 MOD +  ROT + SWAP
  LOOP DROP ;
