\ Forth 2012's Memory-Allocation word set. Blocks come from the free memory, downward from under the stack.
\
\   HERE ... PAD ... (ARENA) | size | bytes ... | size | next ... | 1,536 bytes for the stack | S0
\
\ A size counts its own cell. The free blocks form a list, lowest first, in which no two touch.

NEEDS (INTERCEPT)  NEEDS (EACH-WORD)  NEEDS MOVE  NEEDS UNUSED  NEEDS EVALUATE
VARIABLE (ARENA) ( -- a ) \ Holds the lowest address that ALLOCATE has taken, or 0 while it has none.
VARIABLE (ARENA-TOP) ( -- a )
VARIABLE (SPARE) ( -- a )
: (CEILING) ( -- a )
  (ARENA) @ ?DUP 0= IF  S0 @ 1536 - DUP (ARENA-TOP) !  THEN ;
: (BLOCK-SIZE) ( u -- size )
  DUP $7000 U< IF 3 + -2 AND 4 MAX ELSE DROP $7000 THEN ;
: (REUSE) ( size -- block | 0 )
  >R (SPARE) BEGIN DUP @ DUP WHILE  DUP @ R@ < WHILE  NIP CELL+  REPEAT
    DUP @ R@ -  DUP 4 < IF  DROP TUCK CELL+ @ SWAP !  ELSE  2DUP SWAP ! + NIP  R@ OVER !  THEN
  ELSE NIP THEN  R> DROP ;
\ The dictionary keeps 512 bytes, for PAD and for the words that a program goes on to read.
: (EXTEND) ( size -- block | 0 )
  (CEILING) HERE - 512 - OVER < IF DROP 0 EXIT THEN
  (CEILING) OVER -  DUP (ARENA) !  TUCK ! ;
: ALLOCATE ( u -- a ior ) \ Take u bytes of the free memory; ior is -59 if there is no room.
  (BLOCK-SIZE) DUP (REUSE) ?DUP IF NIP ELSE (EXTEND) THEN  DUP IF CELL+ 0 ELSE -59 THEN ;
\ The link after which a block belongs in the list, or 0 if it is not in use.
: (LINK-FOR) ( block -- link | 0 )
  DUP (ARENA) @ - (ARENA-TOP) @ (ARENA) @ - U<  (ARENA) @ AND 0= IF DROP 0 EXIT THEN
  >R (SPARE) BEGIN DUP @ 1- R@ U< WHILE  @ CELL+  REPEAT
  DUP (SPARE) - IF  DUP CELL- DUP @ + R@ SWAP U< IF DROP 0 THEN  THEN  R> DROP ;
: (JOIN) ( block -- )
  DUP 2@ 2 PICK + = IF  DUP CELL+ @ 2@  2 PICK +!  SWAP CELL+ !  ELSE DROP THEN ;
: FREE ( a -- ior ) \ Give back what ALLOCATE took; ior is -60 if it is not in use.
  DUP 0= IF EXIT THEN  CELL- DUP (LINK-FOR) ?DUP 0= IF DROP -60 EXIT THEN
  2DUP @ SWAP CELL+ !  2DUP !  SWAP (JOIN)  DUP (SPARE) = IF DROP ELSE CELL- (JOIN) THEN
  (SPARE) @ (ARENA) @ = IF
    (SPARE) @ 2@ (ARENA) +! (SPARE) !  (ARENA) @ (ARENA-TOP) @ = IF 0 (ARENA) ! THEN
  THEN 0 ;
: RESIZE ( a1 u -- a2 ior ) \ Change the size of a block, which may move; if ior is -61 it is as it was.
  OVER 0= IF NIP ALLOCATE EXIT THEN
  OVER CELL- (LINK-FOR) 0= IF DROP -61 EXIT THEN
  OVER CELL- @ OVER (BLOCK-SIZE) < 0= IF DROP 0 EXIT THEN
  ALLOCATE IF DROP -61 EXIT THEN  2DUP OVER CELL- @ CELL- MOVE  SWAP FREE ;
\ ALLOT knows only of the stack, so the interpreter takes back what it gave too much.
: (MIND-ARENA) ( -- bl )
  (ARENA) @ IF  (ARENA) @ 384 - DUP DP @ U< IF DP ! 2 ERROR THEN DROP  THEN  (EACH-WORD)
: (ROOM-LEFT) ( body -- u )
  DROP (ARENA) @ IF (ARENA) @ PAD - ELSE [ ' UNUSED ] (FORMER) THEN ;
' UNUSED (INTERCEPT)
\ EVALUATE's copies would lie among the blocks, so each is one: a link, the return stack pointer, the two
\ cells that EVALUATE fills, and the text. One that was made at this depth or deeper has been read.
VARIABLE (COPIES) ( -- a )
: (FREE-COPIES) ( rp -- )
  >R BEGIN (COPIES) @ DUP WHILE  R@ OVER CELL+ @ U< 0= WHILE  DUP @ (COPIES) !  FREE DROP  REPEAT THEN
  R> 2DROP ;
: (COPY-BLOCK) ( u body -- a )
  DROP RP@ (FREE-COPIES)  9 + ALLOCATE 2 ?ERROR
  RP@ (COPIES) @ 2 PICK 2!  DUP (COPIES) !  8 + ;
' (COPY-AREA) (INTERCEPT)
