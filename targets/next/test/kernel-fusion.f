\ The compiler fuses common sequences into single words. Each must do what its
\ parts do, so each is compiled with fusing on and off, and run on edge values.
NEEDS TESTING  NEEDS EVALUATE  NEEDS PARSE  NEEDS :NONAME  NEEDS J

CREATE EDGES  0 , 1 , -1 , 5 , 6 , 4 , $105 , $FF , MAX-INT , MIN-INT ,
CREATE TABLE  $1234 , $5678 , $9A00 , 0 ,
VARIABLE V  VARIABLE FUSED  VARIABLE PLAIN
VARIABLE TEXT 0 ,

: COMPILED ( fusing -- xt size )
  FUSING !  HERE >R  :NONAME COMPILE NOOP  TEXT 2@ EVALUATE [COMPILE] ;
  HERE R> - ;
: EDGE ( n -- x )  CELLS EDGES + @ ;
: AGREE? ( -- f )
  -1 10 0 DO 10 0 DO
    I EDGE J EDGE FUSED @ EXECUTE  I EDGE J EDGE PLAIN @ EXECUTE = AND
  LOOP LOOP ;
\ The rest of the line takes two cells to one. The flags say that the fused form
\ is the shorter, and that it gives the same results.
: FUSES: ( "text" -- f f )
  [CHAR] ; PARSE TEXT 2!
  0 COMPILED SWAP PLAIN !  -1 COMPILED SWAP FUSED !  >  AGREE? ;

T{ FUSES: 5 + XOR ; -> -1 -1 }T
T{ FUSES: 300 - XOR ; -> -1 -1 }T
T{ FUSES: $0F0F AND XOR ; -> -1 -1 }T
T{ FUSES: $0F0F XOR XOR ; -> -1 -1 }T
T{ FUSES: 5 = XOR ; -> -1 -1 }T
T{ FUSES: 5 < XOR ; -> -1 -1 }T
T{ FUSES: -32768 < XOR ; -> -1 -1 }T
T{ FUSES: 5 > XOR ; -> -1 -1 }T
T{ FUSES: 32767 > XOR ; -> -1 -1 }T
T{ FUSES: OVER + XOR ; -> -1 -1 }T
T{ FUSES: SWAP - ; -> -1 -1 }T
T{ FUSES: CELLS + ; -> -1 -1 }T
T{ FUSES: DUP >R XOR R> + ; -> -1 -1 }T
T{ FUSES: >R >R R> DROP R> ; -> -1 -1 }T

T{ FUSES: [ V ] LITERAL ! [ V ] LITERAL +! [ V ] LITERAL @ ; -> -1 -1 }T
T{ FUSES: V ! V +! V DUP @ + ; -> -1 -1 }T
T{ FUSES: 4 AND TABLE + @ XOR ; -> -1 -1 }T
T{ FUSES: 7 AND TABLE + C@ XOR ; -> -1 -1 }T
T{ FUSES: 0 V ! 1 AND V + C! V @ ; -> -1 -1 }T
T{ FUSES: 3 AND TABLE SWAP + @ XOR ; -> -1 -1 }T
T{ FUSES: 3 AND TABLE SWAP CELLS + @ XOR ; -> -1 -1 }T
T{ FUSES: 300 297 DO I + LOOP XOR ; -> -1 -1 }T
T{ FUSES: TABLE 3 BOUNDS DO I C@ XOR LOOP XOR ; -> -1 -1 }T

T{ FUSES: DUP IF 1+ THEN XOR ; -> -1 -1 }T
T{ FUSES: V C! V C@ IF 1+ THEN ; -> -1 -1 }T
T{ FUSES: 0= IF 1+ THEN ; -> -1 -1 }T
T{ FUSES: 0< IF 1+ THEN ; -> -1 -1 }T
T{ FUSES: = IF 7 ELSE 8 THEN ; -> -1 -1 }T
T{ FUSES: < IF 7 ELSE 8 THEN ; -> -1 -1 }T
T{ FUSES: > IF 7 ELSE 8 THEN ; -> -1 -1 }T
T{ FUSES: U< IF 7 ELSE 8 THEN ; -> -1 -1 }T
T{ FUSES: 5 = IF 1+ THEN ; -> -1 -1 }T
T{ FUSES: 5 < IF 1+ THEN ; -> -1 -1 }T
T{ FUSES: 5 > IF 1+ THEN ; -> -1 -1 }T
T{ FUSES: DUP 0= IF 1+ THEN XOR ; -> -1 -1 }T
T{ FUSES: DUP 0< IF 1+ THEN XOR ; -> -1 -1 }T
T{ FUSES: DUP 5 = IF 1+ THEN XOR ; -> -1 -1 }T
T{ FUSES: DUP 5 < IF 1+ THEN XOR ; -> -1 -1 }T
T{ FUSES: DUP -1 > IF 1+ THEN XOR ; -> -1 -1 }T

\ Nothing fuses across a branch target, or across anything a program can notice.
T{ FUSES: IF 5 ELSE 6 THEN + ; -> 0 -1 }T
T{ FUSES: 5 [ HERE DROP ] + XOR ; -> 0 -1 }T
: WATCHER ; IMMEDIATE
T{ FUSES: 5 WATCHER + XOR ; -> 0 -1 }T

\ SEE and the profiler turn a fused word back into its parts.
: ADD-5 NOOP 5 + ;
T{ ' ADD-5 >BODY CELL+ @ (UNFUSE) -> ' LIT ' + -1 }T
T{ ' DUP (UNFUSE) -> ' DUP 0 }T

.TESTS
