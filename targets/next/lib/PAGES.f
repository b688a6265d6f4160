\ Pages of 8K from NextZXOS, which keeps pages 0 to 23 and knows of Forth's own. They stay taken after BYE.

NEEDS PAGE@  NEEDS PAGES-FILL  NEEDS PAGES-COPY

\ NextZXOS's IDE_BANK. The reasons: 0 count all, 2 reserve, 3 free, 4 count the free.
: (BANKING) ( page reason -- n failed? )
  SWAP 0 0 $01BD M_P3DOS  >R 2DROP NIP $FF AND R> ;

: PAGES-LEFT ( -- n ) \ How many pages are free.
  0 4 (BANKING) DROP ;

: PAGES-FREE ( page n -- ) \ Give n pages back.
  BOUNDS ?DO  I 3 (BANKING) 2DROP  LOOP ;

: PAGES-RESERVE ( page n -- f ) \ Take these very pages. If one is not free, take none and give false.
  2DUP + 256 U< 0= OVER 0< OR IF  2DROP 0 EXIT  THEN
  -1 SWAP 0 ?DO
    OVER I + 2 (BANKING) NIP IF  OVER I PAGES-FREE  0= LEAVE  THEN
  LOOP NIP ;

\ The lowest, so that a program fits a 1 MB Next; but above the pages that a wide or a second Layer 2 is put in.
: PAGES-ALLOC ( n -- page ) \ Take n pages in a row, from an even one as Layer 2 needs. Error 40 if there are none.
  DUP 1- 255 U< 0= 10 ?ERROR
  0 0 (BANKING) DROP  OVER -
  40 BEGIN
    2DUP < 40 ?ERROR  DUP 3 PICK PAGES-RESERVE 0=
  WHILE 2+ REPEAT
  NIP NIP ;
