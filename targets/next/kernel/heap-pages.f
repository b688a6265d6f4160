\ Memory. The loader has reserved the heap's first two pages; the kernel takes the other six, and one
\ for the index of names.

VARIABLE (PAGES-END) ( -- a ) \ Holds one past the last heap page that Forth has reserved, or 0.

SELDOM

| : IDE-BANK ( reason page -- page' failed? )  0 0 $01BD M_P3DOS  >R 2DROP NIP R> ;

| : FREE-PAGES ( -- )
  (PAGES-END) @ IF  (PAGES-END) @ $22 ?DO  3 I IDE-BANK 2DROP  LOOP  THEN  (PAGES-END) OFF ;

| : RESERVE-PAGES ( -- )
  $28 $22 DO
    2 I IDE-BANK NIP IF  FREE-PAGES ." Pages 34 to 39 are in use" CR  0 (BASIC)  THEN
    I 1+ (PAGES-END) !
  LOOP ;

\ A ROM error leaves Forth without (POWER-DOWN), so the pages may still be ours.
: (POWER-UP) ( -- ) \ Take from the system what Forth needs. Every entry from BASIC does this.
  (PAGES-END) @ 0= IF RESERVE-PAGES THEN
  LABEL index_page C@ 0= IF  1 0 IDE-BANK 0= AND LABEL index_page C!  THEN  (REINDEX)
  SCROLL-FREELY ;

\ Pages that hold part of the heap stay ours until BYE, for the sake of a warm start.
: (POWER-DOWN) ( -- ) \ Give back what (POWER-UP) took.
  LABEL index_page C@ ?DUP IF  3 SWAP IDE-BANK 2DROP  0 LABEL index_page C!  THEN
  HP@ $4000 U<  BLK-FH @ 0= OR IF FREE-PAGES THEN ;

OFTEN
