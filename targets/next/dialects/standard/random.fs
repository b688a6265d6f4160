\ What programs for gforth expect of REQUIRE random.fs. These two words hide the library's of the same names.

VARIABLE SEED ( -- a )
: RND ( -- u )  SEED @ 31421 * 6927 +  DUP SEED ! ;
: RANDOM ( u1 -- u2 )  RND UM* NIP ;
