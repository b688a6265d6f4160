\ What `vft app` compiles before a program, to make the system start with it.
\
\ COLD's first cell runs before the kernel has set the user variables, so the
\ program carries a copy of them as they were when it had been compiled.

68 CONSTANT (APP-USER-BYTES) ( -- u )
CREATE (APP-USERS) ( -- a )
  (APP-USER-BYTES) ALLOT

: (APP-MAIN) ( -- )
  NOOP ;

\ There are no message screens to read, so errors go by number.
: (APP-START) ( -- )
  (APP-USERS) S0 (APP-USER-BYTES) CMOVE
  0 WARNING !  0 BLK !  0 SOURCE-ID !  EMPTY-BUFFERS
  (APP-MAIN) BYE ;

: (APP-PATCH) ( xt1 xt2 -- )
  >BODY ! ;

\ BYE leaves the kernel holding no page or file, which is how it has to be saved.
: (APP-SEAL) ( "main" -- )
  '  [ ' (APP-MAIN) ] LITERAL (APP-PATCH)
  [ ' (APP-START) ] LITERAL  [ ' COLD ] LITERAL (APP-PATCH)
  [ ' BYE ] LITERAL  [ ' QUIT ] LITERAL (APP-PATCH)
  [ ' BYE ] LITERAL  [ ' ABORT ] LITERAL (APP-PATCH)
  S0 (APP-USERS) (APP-USER-BYTES) CMOVE  BYE ;
