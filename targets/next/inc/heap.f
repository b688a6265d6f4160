\ The heap: pages $20 to $27, seen through MMU7 and shared with the names.
\ A chunk is: pointer to the next chunk, data, two zero bytes, pointer to itself.
\ The address that FAR gives holds until another page is mapped.

NEEDS PARSE  NEEDS (?ROOM)
: (HEAP-END) ( ha u -- )
  OVER + 4 + DUP HP !  SWAP CELL- 2DUP FAR !
  SWAP 4 - FAR  0 OVER !  CELL+ ! ;
: HEAP ( u -- ha ) \ Reserve u bytes of the heap, within one page, and clear them.
  $1FF7 OVER U< 12 ?ERROR
  DUP 6 + SKIP-HP-PAGE  HP@ CELL+
  2DUP FAR SWAP ERASE  TUCK SWAP (HEAP-END) ;
: POINTER ( ha "name" -- ) \ Define a word that maps the heap pointer's page and gives its address.
  CREATE , DOES> @ FAR ;
: (HEAP-APPEND) ( ha a u -- ha )
  ROT >R  R@ FAR C@  R@ OVER + 5 + HP@ - 14 ?ERROR
  2DUP + 255 SWAP U< 37 ?ERROR
  2DUP + R@ FAR C!  R@ FAR + 1+ SWAP CMOVE
  R> DUP DUP FAR C@ 1+ (HEAP-END) ;
\ A string starts where it has room to grow to its full 255 characters.
: (>HEAP) ( a u -- ha )
  255 OVER U< 37 ?ERROR
  OVER ?IN_MMU7 IF DUP (?ROOM)  TUCK HERE SWAP CMOVE HERE SWAP THEN
  262 SKIP-HP-PAGE  1 HEAP -ROT (HEAP-APPEND) ;
: H" ( "text" -- ha ) \ Store the text up to a quote in the heap, as a counted string.
  34 PARSE (>HEAP) ;
: +" ( ha "text" -- ha ) \ Add the text up to a quote to the newest heap string.
  34 PARSE (HEAP-APPEND) ;
: +C ( ha c -- ha ) \ Add a character to the newest heap string.
  HERE C!  HERE 1 (HEAP-APPEND) ;
: (H") ( -- a u ) \ Give the heap string whose pointer is in the next cell.
  R> DUP CELL+ >R @ FAR COUNT ;
: SLITERAL ( a u -- | a' u ) \ Compile a string of up to 255 characters; when interpreting, give a copy.
  (>HEAP) STATE @ IF COMPILE (H") , ELSE FAR COUNT THEN ; IMMEDIATE
: S" ( "text" -- a u ) \ Give the text up to a quote, which is kept in the heap.
  34 PARSE [COMPILE] SLITERAL ; IMMEDIATE

: HALLOT ( u -- ) \ Advance HP by u bytes, within one page.
  DUP SKIP-HP-PAGE HP +! ;

: HP, ( x -- ) \ Append a cell to the heap.
  2 SKIP-HP-PAGE  HP@ FAR !  2 HP +! ;

: SKIP-PAGE ( u -- ) \ The old name of SKIP-HP-PAGE.
  SKIP-HP-PAGE ;

: HEAP-INIT ( -- ) \ Nothing, for old programs: the kernel reserves the heap's pages as it starts.
  ;
: HEAP-DONE ( -- ) \ Nothing, for old programs: the kernel frees the heap's pages as it ends.
  ;
