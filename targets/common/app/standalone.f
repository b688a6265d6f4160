\ What `vft app` compiles before a program, to make the system start with it.
\
\ COLD's first cell runs before the kernel has set the user variables, so the
\ program carries a copy of them as they were when it had been compiled.

68 CONSTANT (APP-USER-BYTES) ( -- u )
CREATE (APP-USERS) ( -- a )
  (APP-USER-BYTES) ALLOT

: (APP-MAIN) ( -- )
  NOOP ;

\ There are no message screens to read, so WARNING is 0.
: (APP-START) ( -- )
  (APP-USERS) S0 (APP-USER-BYTES) CMOVE
  0 WARNING !  0 BLK !  0 SOURCE-ID !  EMPTY-BUFFERS
  (APP-MAIN) BYE ;

: (APP-PATCH) ( xt1 xt2 -- )
  >BODY ! ;

\ The texts of messages 0 to 63 follow the program, as counted strings.
VARIABLE (APP-TEXTS) ( -- a )
' MESSAGE >BODY CONSTANT (APP-HOOK) ( -- a )
(APP-HOOK) @ CONSTANT (APP-UNHOOKED) ( -- xt )

\ Runs from the first cell of MESSAGE, which then adds the number.
: (APP-MESSAGE) ( n -- )
  R> DROP  WARNING @ 0= OVER 64 U< AND IF
    (APP-TEXTS) @ OVER 0 ?DO COUNT + LOOP  COUNT TUCK TYPE IF SPACE THEN
  THEN
  (APP-HOOK) @ >R  (APP-UNHOOKED) (APP-HOOK) !  MESSAGE  R> (APP-HOOK) ! ;

\ The program may have chosen a block file that has no messages. The error then ends this word.
VARIABLE (APP-WAY-OUT) ( -- a )
: (APP-GIVE-UP) ( n -- )
  (APP-WAY-OUT) @ RP! ;
: (APP-COPY-TEXTS) ( -- )
  RP@ (APP-WAY-OUT) !  HERE (APP-TEXTS) !
  64 0 DO  I 4 (LINE) -TRAILING  DUP C, HERE SWAP DUP ALLOT CMOVE  LOOP
  [ ' (APP-MESSAGE) ] LITERAL (APP-HOOK) ! ;

\ A program that is short of memory, or has a MESSAGE of its own, goes without.
: (APP-KEEP-TEXTS) ( -- )
  SP@ PAD - 4096 U<  (APP-HOOK) @ (APP-UNHOOKED) - OR IF EXIT THEN
  [ ' (ABORT) >BODY ] LITERAL @ >R  [ ' (APP-GIVE-UP) ] LITERAL [ ' (ABORT) ] LITERAL (APP-PATCH)
  -1 WARNING !  0 OFFSET !  (APP-COPY-TEXTS)  R> [ ' (ABORT) ] LITERAL (APP-PATCH) ;

\ BYE leaves the kernel holding no page or file, which is how it has to be saved.
: (APP-SEAL) ( "main" -- )
  '  [ ' (APP-MAIN) ] LITERAL (APP-PATCH)
  [ ' (APP-START) ] LITERAL  [ ' COLD ] LITERAL (APP-PATCH)
  [ ' BYE ] LITERAL  [ ' QUIT ] LITERAL (APP-PATCH)
  [ ' BYE ] LITERAL  [ ' ABORT ] LITERAL (APP-PATCH)
  S0 (APP-USERS) (APP-USER-BYTES) CMOVE
  (APP-KEEP-TEXTS)  HERE DP S0 - (APP-USERS) + !  BYE ;
