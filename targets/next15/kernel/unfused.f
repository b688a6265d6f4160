\ What the shared compiler asks of the fuser, for a kernel that has none.

| : (FUSE,) ( xt -- )  , ;
| : (LIT,) ( x -- )  COMPILE LIT , ;
| : (0BRANCH,) ( -- )  COMPILE 0BRANCH ;
