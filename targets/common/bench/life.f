\ A one-dimensional automaton: loops, bytes in memory and logic.

64 CONSTANT CELL-COUNT
CREATE OLD  CELL-COUNT ALLOT
CREATE NEW  CELL-COUNT ALLOT

: OLD@ ( i -- bit )
  63 AND OLD + C@ ;

: GENERATION ( -- )
  CELL-COUNT 0 DO
    I 1- OLD@  I OLD@  I 1+ OLD@ OR XOR  NEW I + C!
  LOOP
  NEW OLD CELL-COUNT CMOVE ;

: BENCH ( -- n )
  OLD CELL-COUNT ERASE  1 OLD 32 + C!
  40 0 DO GENERATION LOOP
  0  CELL-COUNT 0 DO 3 * I OLD@ + LOOP ;
