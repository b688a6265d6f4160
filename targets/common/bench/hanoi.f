\ The towers of Hanoi: calls, returns and deep stack shuffles.

NEEDS RECURSE
VARIABLE TALLY

: STEP ( from to -- )
  SWAP 3 * +  TALLY @ 2* XOR  TALLY +! ;

\ Pegs are 0, 1 and 2, so the third is 3 less the other two.
: TOWER ( from to n -- )
  DUP 0= IF DROP 2DROP EXIT THEN
  1- >R
  2DUP + 3 SWAP -
  2 PICK OVER R@ RECURSE
  ROT 2 PICK STEP
  SWAP R> RECURSE ;

: BENCH ( -- n )
  0 TALLY !  0 2 10 TOWER  TALLY @ ;
