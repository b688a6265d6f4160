\ Blocks, in one file that starts with block 1. BLK-FNAME names it.

VARIABLE BLK-FH ( -- a ) \ Holds the handle of the block file, or 0.

SELDOM

| : CLOSE-BLOCKS ( -- )  BLK-FH @ IF  BLK-FH @ F_CLOSE DROP  BLK-FH OFF  THEN ;

: BLK-INIT ( -- ) \ Open the block file that BLK-FNAME names.
  CLOSE-BLOCKS  BLK-FNAME COUNT 3 OPEN-AS
  IF  DROP ." Cannot open " BLK-FNAME COUNT TYPE CR  ELSE BLK-FH ! THEN ;

\ A seek past the end stops there without complaint, and a write would then land in the wrong block.
: BLK-SEEK ( n -- ) \ Move to a block of the file, counted from 0.
  B/BUF UM*  2DUP BLK-FH @ F_SEEK 45 ?ERROR
  BLK-FH @ F_FGETPOS 45 ?ERROR  DNEGATE D+ OR 6 ?ERROR ;

OFTEN

: BLK-READ ( a n -- ) \ Read a block of the file, counted from 0.
  BLK-SEEK  B/BUF BLK-FH @ F_READ 46 ?ERROR  B/BUF - 6 ?ERROR ;

: BLK-WRITE ( a n -- ) \ Write a block of the file, counted from 0.
  BLK-SEEK  B/BUF BLK-FH @ F_WRITE  SWAP B/BUF - OR  BLK-FH @ F_SYNC OR  47 ?ERROR ;

: R/W ( a n f -- ) \ Read block n to a if f is true, else write it from there.
  >R ?BLOCK 1- R> IF BLK-READ ELSE BLK-WRITE THEN ;
