\ Faults of official vForth, each tested so that it never appears here.
\ Those that need the Next's files or pages are in kernel-files.f and kernel-heap.f.
NEEDS TESTING  NEEDS SCRATCH  NEEDS DUP>R  NEEDS ENUMERATED  NEEDS BCOPY

SCRATCH B/SCR * CONSTANT B0

\ The line being included lay in a block buffer. So UPDATE marked that buffer
\ and the write was lost,
T{ B0 BLOCK 3 88 FILL UPDATE FLUSH EMPTY-BUFFERS  B0 BLOCK C@ -> 88 }T
\ and the rest of the line was lost once its buffer was reused.
: TOUCH-ALL ( -- )  B0 12 BOUNDS DO I BLOCK DROP LOOP ;
T{ TOUCH-ALL 1 2 -> 1 2 }T
WIPE-SCRATCH

\ The same two, from a screen.
S" B0 11 + BLOCK 89 SWAP C!" 0 SCRATCH PUT-LINE
S" UPDATE TOUCH-ALL 3 4" 1 SCRATCH PUT-LINE
T{ SCRATCH LOAD FLUSH EMPTY-BUFFERS  B0 11 + BLOCK C@ -> 3 4 89 }T
WIPE-SCRATCH

\ DUP>R crashed.
: KEPT ( x -- x x )  DUP>R R> ;
T{ 5 KEPT -> 5 5 }T

\ LOAD could not carry a structure from one block of a screen into the next.
S" 3 ENUMERATED RED" 7 SCRATCH PUT-LINE
S" GREEN BLUE" 8 SCRATCH PUT-LINE
T{ SCRATCH LOAD  RED GREEN BLUE -> 0 1 2 }T

\ An invisible zero byte stopped LOAD.
S" 1   2" 7 SCRATCH PUT-LINE
S" 3" 8 SCRATCH PUT-LINE
T{ 0 7 SCRATCH (LINE) DROP 2+ C! UPDATE  SCRATCH LOAD -> 1 2 3 }T
WIPE-SCRATCH

\ BCOPY lost half a screen now and then, most of all when working backward.
: MARK-ALL ( -- )  10 0 DO B0 I + BLOCK B/BUF I 65 + FILL UPDATE LOOP ;
: SHIFT-UP ( -- )  SCRATCH DUP 10 B/SCR / + 1- DO I I 1+ BCOPY -1 +LOOP ;
: #MOVED ( -- n )  0 10 0 DO B0 B/SCR + I + BLOCK 511 + C@ I 65 + = - LOOP ;
T{ MARK-ALL SHIFT-UP FLUSH EMPTY-BUFFERS #MOVED -> 10 }T
WIPE-SCRATCH

.TESTS
