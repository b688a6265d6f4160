\ Pseudo-random numbers. The state is BASIC's system variable SEED, at $5C76.

: RANDOMIZE ( u -- ) \ Seed the generators with u, or from the frame counter if u is 0.
  ?DUP 0= IF $5C78 @ THEN  $5C76 ! ;

: RANDOM ( -- u ) \ A random cell, from a linear congruential generator.
  $5C76 @ 31421 * 6927 +  DUP $5C76 ! ;

NEEDS RANDOM
: CHOOSE ( u1 -- u2 ) \ A random number below u1, from RANDOM.
  RANDOM UM* NIP ;

\ BASIC's sequence is (seed+1)*75 modulo 65537, less 1.
\ As 65536 is -1 in that modulus, the high cell is subtracted.
: NEXT-SEED ( u1 -- u2 )
  75 UM* 75 0 D+  2DUP U< >R - R> - 1- ;
: RND ( u1 -- u2 ) \ A random number below u1, from the sequence of BASIC's RND.
  $5C76 @ NEXT-SEED DUP $5C76 !  UM* NIP ;
