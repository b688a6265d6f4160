\ The kernel's Forth that only the Next needs: memory pages, files and the block file.

VARIABLE BLK-FH ( -- a ) \ Holds the handle of the block file, or 0.

CREATE BLK-FNAME ( -- a ) \ The name of the block file, as a counted string of up to 47 characters.
  HERE  LABEL INDIRECT [IF] ," !Blocks.bin" [ELSE] ," !Blocks-64.bin" [THEN]  49 + HERE - ALLOT

CREATE NEEDS-INC ( -- a ) \ The folder of single words, as a counted string.
  ," inc/"
CREATE NEEDS-LIB ( -- a ) \ The folder of packages, as a counted string.
  ," lib/"
CREATE NEEDS-FN ( -- a ) \ The path that NEEDS is trying, as a counted string.
  40 ALLOT

SELDOM

| : ULA-LAYER? ( -- f )  0 0 0 0 $01D5 M_P3DOS DROP  >R DROP 2DROP R> 0= ;

LABEL HEAP_HEADERS [IF]

\ Memory. The loader has reserved the heap's first two pages; the kernel takes the other six, and one
\ for the index of names.

| : IDE-BANK ( reason page -- page' failed? )  0 0 $01BD M_P3DOS  >R 2DROP NIP R> ;

VARIABLE (PAGES-END) ( -- a ) \ Holds one past the last heap page that Forth has reserved, or 0.

| : FREE-PAGES ( -- )
  (PAGES-END) @ IF  (PAGES-END) @ $22 ?DO  3 I IDE-BANK 2DROP  LOOP  THEN  0 (PAGES-END) ! ;

| : RESERVE-PAGES ( -- )
  $28 $22 DO
    2 I IDE-BANK NIP IF  FREE-PAGES ." Pages 34 to 39 are in use" CR  0 (BASIC)  THEN
    I 1+ (PAGES-END) !
  LOOP ;

\ A ROM error leaves Forth without (POWER-DOWN), so the pages may still be ours.
: (POWER-UP) ( -- ) \ Take from the system what Forth needs. Every entry from BASIC does this.
  (PAGES-END) @ 0= IF RESERVE-PAGES THEN
  LABEL index_page C@ 0= IF  1 0 IDE-BANK 0= AND LABEL index_page C!  THEN  (REINDEX)
  ULA-LAYER? 0= IF  26 (EMITC) 0 (EMITC)  THEN ;  \ scroll without asking

\ Pages that hold part of the heap stay ours until BYE, for the sake of a warm start.
: (POWER-DOWN) ( -- ) \ Give back what (POWER-UP) took.
  LABEL index_page C@ ?DUP IF  3 SWAP IDE-BANK 2DROP  0 LABEL index_page C!  THEN
  HP@ $4000 U<  BLK-FH @ 0= OR IF FREE-PAGES THEN ;

[ELSE]  \ vForth 1.5 has no heap

| : (POWER-UP) ( -- )  ULA-LAYER? 0= IF  26 (EMITC) 0 (EMITC)  THEN ;
| : (POWER-DOWN) ( -- )  ;

[THEN]

: (CLS) ( -- ) \ Clear the screen, in whatever layer is showing.
  ULA-LAYER? IF  0 LABEL rom_clear (ROM)  2 LABEL rom_select (ROM)  ELSE 14 (EMITC) THEN ;

\ Files. A name is tried as it is, then in the folder where vForth is installed.

| CREATE HOME ( -- a )
  LABEL INDIRECT [IF] ," C:/tools/vForth15/" [ELSE] ," C:/tools/vForth/" [THEN]

\ Builds HOME, the name and a zero after the word at HERE, which an error still has to show.
| : >PATH ( a u -- path )
  (HERE) COUNT + 2+ >R
  HOME COUNT R@ SWAP CMOVE  R@ HOME C@ +  2DUP + 0 SWAP C!  SWAP CMOVE  R> ;

| : OPEN-AS ( a u mode -- fh failed? )
  >R >PATH  DUP HOME C@ + 0 R@ F_OPEN IF  DROP 0 R> F_OPEN  ELSE  R> DROP NIP 0  THEN ;

| : +PATH ( a u -- )  TUCK NEEDS-FN COUNT + SWAP CMOVE  NEEDS-FN C@ + NEEDS-FN C! ;

| CREATE EXTENSION ( -- a )  ," .f"

: NEEDS/ ( folder -- fh failed? ) \ Open the file for NEEDS-W in a folder, given as a counted string.
  0 NEEDS-FN C!  COUNT +PATH  NEEDS-W COUNT +PATH  EXTENSION COUNT +PATH
  NEEDS-FN COUNT (OPEN) ;

\ Blocks, in one file that starts with block 1.

| : CLOSE-BLOCKS ( -- )  BLK-FH @ IF  BLK-FH @ F_CLOSE DROP  0 BLK-FH !  THEN ;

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

\ Reading text.

| : (OPEN) ( a u -- fh failed? )  1 OPEN-AS ;

| : (BACK) ( u fh -- )  (SEEK-BACK) 45 ?ERROR ;

| : READ-AHEAD ( a u fh -- length used read )  >R OVER SWAP R> F_READ 46 ?ERROR  DUP >R (EOL) R> ;

\ Most lines are short, so a short read comes first. What was read past the line is given back.
| : (READ-LINE) ( a u fh -- length used )
  >R  2DUP 96 MIN R@ READ-AHEAD
  OVER 96 = IF  R@ (BACK) 2DROP  R@ READ-AHEAD  ELSE  >R 2SWAP 2DROP R>  THEN
  OVER - R> (BACK) ;

: F_GETLINE ( a u fh -- n ) \ Read a line; blanks and a zero fill the u bytes. n counts its end; 0 at the end.
  >R 2DUP R> (READ-LINE)  OVER 1+ MIN >R
  TUCK - >R + R>  DUP IF  2DUP BLANK  + 1- 0 SWAP C!  ELSE 2DROP THEN  R> ;

| CREATE NOT-IN-FILE-NAMES ( -- a )  ," :?/*|\<>"  -1 ALLOT CHAR " C,
| CREATE THEIR-STAND-INS ( -- a )  ," _^%&$_{}~"

: MAP-FN ( a -- ) \ In a counted string, replace the characters that a file name cannot hold.
  COUNT BOUNDS ?DO  THEIR-STAND-INS 1+ NOT-IN-FILE-NAMES 1+ 9 I C@ (MAP) I C!  LOOP ;

: NEEDS-F ( -- ) \ Include the file for NEEDS-W, from inc/ or else from lib/.
  NEEDS-W MAP-FN
  NEEDS-INC NEEDS/ IF  DROP NEEDS-LIB NEEDS/ 43 ?ERROR  THEN  F_INCLUDE ;
