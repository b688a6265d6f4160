\ The towers of Hanoi: calls and stack shuffling, with nothing that fuses well.
NEEDS RECURSE
VARIABLE MOVES
: SPARE ( from to -- other )  XOR ;
: SHIFT ( from to -- )  SWAP 2* + MOVES +! ;
: TOWER ( from to height -- )
  ?DUP IF
    1- >R  2DUP OVER SPARE R@ RECURSE  2DUP SHIFT  TUCK SPARE SWAP R> RECURSE
  ELSE 2DROP THEN ;
: BENCH ( -- n )  0 MOVES !  1 3 12 TOWER  MOVES @ ;
