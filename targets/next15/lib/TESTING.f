\ Tests in John Hayes's form:   T{ 1 2 + -> 3 }T
\ A failure prints its line, then message 50 or 51. .TESTS prints the count.

0 VARIABLE #TESTS ( -- a ) \ Holds the number of tests run.
0 VARIABLE #FAILURES ( -- a ) \ Holds the number of tests that failed.

: DEPTH ( -- n ) \ The number of cells on the stack.
  SP@ S0 @ SWAP - 2/ ;

0 VARIABLE (BEFORE) ( -- a )
0 VARIABLE (AFTER) ( -- a )
0 VARIABLE (RESULTS) ( -- a )
  31 CELLS ALLOT

: (RESULT) ( n -- a )
  31 MIN CELLS (RESULTS) + ;
: (#RESULTS) ( -- n )
  (AFTER) @ (BEFORE) @ - 0 MAX ;
: (FAILED) ( n -- )
  1 #FAILURES +!  CR (SOURCE) IN @ 80 - 0 MAX + IN @ 80 MIN TYPE CR  MESSAGE CR ;

: TESTING ( "text" -- ) \ Skip the rest of the line, which is a heading.
  [COMPILE] \ ;
: T{ ( -- ) \ Begin a test.
  DEPTH (BEFORE) ! ;
: -> ( x.. -- ) \ Take the results, of which there may be 32. The expected ones follow.
  DEPTH (AFTER) !  (#RESULTS) 0 ?DO I (RESULT) ! LOOP ;
: }T ( x.. -- ) \ End a test, and report it unless the results were as expected.
  1 #TESTS +!
  DEPTH (AFTER) @ -  (#RESULTS) 32 > OR IF
    BEGIN DEPTH (BEFORE) @ > WHILE DROP REPEAT  51 (FAILED) ;S ENDIF
  0 (#RESULTS) 0 ?DO SWAP I (RESULT) @ XOR OR LOOP  IF 50 (FAILED) ENDIF ;
: .TESTS ( -- ) \ Print how many tests have run, and how many failed.
  BASE @ DECIMAL  CR #TESTS @ U. ." tests, " #FAILURES @ U. ." failed" CR  BASE ! ;
