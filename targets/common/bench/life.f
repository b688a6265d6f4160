\ Conway's Life on a 16 by 16 torus: byte access, masks and nested loops.
CREATE WORLD 256 ALLOT
CREATE FUTURE 256 ALLOT
: CELL@ ( row column -- n )  15 AND SWAP 15 AND 16 * + WORLD + C@ ;
: ROW-OF-3 ( row column -- n )  2DUP 1- CELL@ >R  2DUP CELL@ >R  1+ CELL@ R> + R> + ;
: AROUND ( row column -- n )
  OVER 1- OVER ROW-OF-3 >R  2DUP ROW-OF-3 >R  SWAP 1+ SWAP ROW-OF-3  R> + R> + ;
: FATE ( index -- 0|1 )
  DUP 4 RSHIFT OVER 15 AND AROUND
  DUP 3 = IF  2DROP 1 EXIT  THEN  4 = IF WORLD + C@ ELSE DROP 0 THEN ;
: GENERATION ( -- )  256 0 DO  I FATE FUTURE I + C!  LOOP  FUTURE WORLD 256 CMOVE ;
: SOW ( -- )  256 0 DO  I DUP * 7 / 3 AND 0= 1 AND  WORLD I + C!  LOOP ;
: CENSUS ( -- n )  0 256 0 DO  WORLD I + C@ IF I + THEN  LOOP ;
: BENCH ( -- n )  SOW  4 0 DO GENERATION LOOP  CENSUS ;
