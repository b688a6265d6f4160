\ What the packages that the build writes for a manifest's assets have in common.

NEEDS PAGES
NEEDS (OPEN-FILE)
: (READ-PAGES) ( page n fh -- failed? )
  MMU7@ >R  0 2SWAP BOUNDS DO
    I MMU7!  $E000 $2000 3 PICK F_READ  SWAP 0= OR OR
  LOOP NIP  R> MMU7! ;
: (ASSET) ( n "file" -- page ) \ Take n pages, and read the file into them.
  BL WORD COUNT 2 PICK PAGES-ALLOC >R  (OPEN) 43 ?ERROR
  R@ ROT 2 PICK (READ-PAGES)  46 ROT (CLOSE-FILE)  R> ;
