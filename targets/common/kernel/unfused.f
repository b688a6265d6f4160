\ What the compiler and the libraries ask of the fuser, for a kernel that has none.

: (FUSE,) ( xt -- ) \ Compile xt. This kernel fuses nothing.
  , ;

: (UNFUSE) ( xt -- xt false ) \ Say that a word is not a fused one.
  0 ;

| : (LIT,) ( x -- )  COMPILE LIT , ;
| : (0BRANCH,) ( -- )  COMPILE 0BRANCH ;
| : STOP-FUSING ( -- )  ; IMMEDIATE
