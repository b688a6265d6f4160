\ Tests in John Hayes's form:   T{ 1 2 + -> 3 }T
\ A failure prints its line, then message 50 or 51. .TESTS prints the count.

\ Test files written for official vForth count on these being loaded too.
NEEDS DEPTH  NEEDS SOURCE  NEEDS S"  NEEDS COMPARE  NEEDS INVERT
NEEDS <>  NEEDS .S  NEEDS POSTPONE  NEEDS CHAR+

VARIABLE #TESTS ( -- a ) \ Holds the number of tests run.
VARIABLE #FAILURES ( -- a ) \ Holds the number of tests that failed.
VARIABLE VERBOSE ( -- a ) \ Holds true while TESTING prints its line.
-1 VERBOSE !

VARIABLE (BEFORE) ( -- a )
VARIABLE (AFTER) ( -- a )
64 CONSTANT (MOST-RESULTS) ( -- n )
CREATE (RESULTS) ( -- a )
  (MOST-RESULTS) CELLS ALLOT

: (.SOURCE) ( -- )
  SOURCE (LOADING?) IF DROP >IN @ 2- 0 MAX C/L NEGATE AND + C/L THEN
  -TRAILING TYPE CR ;
: (FAILED) ( n -- )
  1 #FAILURES +!  CR (.SOURCE) MESSAGE CR ;
: (RESULT) ( n -- a )
  (MOST-RESULTS) 1- MIN CELLS (RESULTS) + ;
: (#RESULTS) ( -- n )
  (AFTER) @ (BEFORE) @ - 0 MAX ;

: TESTING ( "text" -- ) \ Print the line as a heading, and skip the rest of it.
  VERBOSE @ IF (.SOURCE) THEN  [COMPILE] \ ;
: T{ ( -- ) \ Begin a test.
  DEPTH (BEFORE) ! ;
: -> ( x.. -- ) \ Take the results, of which there may be 64. The expected ones follow.
  DEPTH (AFTER) !  (#RESULTS) 0 ?DO I (RESULT) ! LOOP ;
: }T ( x.. -- ) \ End a test, and report it unless the results were as expected.
  1 #TESTS +!
  DEPTH (AFTER) @ <>  (#RESULTS) (MOST-RESULTS) > OR IF
    BEGIN DEPTH (BEFORE) @ > WHILE DROP REPEAT  51 (FAILED) EXIT THEN
  0 (#RESULTS) 0 ?DO SWAP I (RESULT) @ XOR OR LOOP  IF 50 (FAILED) THEN ;
: .TESTS ( -- ) \ Print how many tests have run, and how many failed.
  BASE @ DECIMAL  CR #TESTS @ U. ." tests, " #FAILURES @ U. ." failed" CR  BASE ! ;

\ The names that the standard's own test suite uses. Each constant is ( -- x ).
0 CONSTANT 0S           -1 CONSTANT 1S
0 CONSTANT <FALSE>      -1 CONSTANT <TRUE>
$8000 CONSTANT MSB      -1 CONSTANT MAX-UINT
$7FFF CONSTANT MAX-INT  $8000 CONSTANT MIN-INT
$7FFF CONSTANT MID-UINT $8000 CONSTANT MID-UINT+1
36 CONSTANT MAX-BASE    32 CONSTANT #BITS-UD
CREATE FBUF ( -- a )  0 C, 0 C, 0 C,
CREATE SBUF ( -- a )  $12 C, $34 C, $56 C,
: SEEBUF ( -- c1 c2 c3 )
  FBUF 3 BOUNDS DO I C@ LOOP ;
: S= ( a1 u1 a2 u2 -- f )
  COMPARE 0= ;
: IFFLOORED ( "text" -- )
  [COMPILE] \ ;
: IFSYM ( -- )
  ;
