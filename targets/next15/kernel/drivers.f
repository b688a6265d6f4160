\ The Next's drivers, less the heap, which vForth 1.5 lacks.

CREATE BLK-FNAME ( -- a ) \ The name of the block file, as a counted string of up to 47 characters.
  HERE ," !Blocks.bin"  49 + HERE - ALLOT

| CREATE HOME ( -- a )  ," C:/tools/vForth15/"

\ Every ABORT prints the banner, so SPLASH need not.
| : .BANNER ( -- )  ." vForth 1.5, as built by vft" CR ." After Matteo Vitturi's design" CR ;
| : SPLASH ( -- )  CLS ;

INCLUDE any-layer.f
INCLUDE card-files.f
INCLUDE block-file.f

| : (POWER-UP) ( -- )  SCROLL-FREELY ;
| : (POWER-DOWN) ( -- )  ;
