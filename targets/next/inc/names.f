\ Names in the heap, and the memory pages.

: (NAMED?) ( xt -- f ) \ True if the address is the xt of a word with a header.
  DUP CELL- @ DUP HP@ U< IF FAR @ = ELSE 2DROP 0 THEN ;
: (LINK>NFA) ( link -- nfa ) \ The name field that a link points at.
  FAR ;

NEEDS (RENAME)
: RENAME ( "old" "new" -- ) \ Give a word another name of the same length.
  (RENAME) (REINDEX) ;

: MMU0! ( page -- ) \ Put a page at $0000; 255 brings the ROM back.
  $50 REG! ;

: MMU1! ( page -- ) \ Put a page at $2000; 255 brings the ROM back.
  $51 REG! ;
