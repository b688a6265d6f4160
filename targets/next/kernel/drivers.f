\ The kernel's Forth that only the Next needs.

CREATE BLK-FNAME ( -- a ) \ The name of the block file, as a counted string of up to 47 characters.
  HERE ," !Blocks-64.bin"  49 + HERE - ALLOT

SELDOM

| CREATE HOME ( -- a )  ," C:/tools/vForth/"

: SPLASH ( -- ) \ Clear the screen and print the banner.
  CLS ." vForth 1.8, as built by vft" CR  ." After Matteo Vitturi's design" CR ;

OFTEN

INCLUDE any-layer.f
INCLUDE card-files.f
INCLUDE block-file.f
INCLUDE heap-pages.f
