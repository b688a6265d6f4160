\ The fig-Forth meaning of three words, for programs written before version 1.52.
\ The other libraries use vForth's meanings, so they have to be loaded first.

: VARIABLE ( x "name" -- )
  CREATE , ;
: MINUS ( n1 -- n2 )
  NEGATE ;
: SP! ( x.. -- )
  S0 @ SP! ;
