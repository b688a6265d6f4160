\ The program. NEEDS MAIN loads this file, and MAIN runs it.

: SQUARE ( n -- n*n ) \ Multiply a number by itself.
  DUP * ;

: MAIN ( -- ) \ Print the first ten squares.
  ." Squares: "
  11 1 DO I SQUARE . LOOP CR ;
