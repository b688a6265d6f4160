\ Names in the heap, and the memory pages.

: (NAMED?) ( xt -- f ) \ True if the address is the xt of a word with a header.
  DUP CELL- @ DUP HP@ U< IF FAR @ = ELSE 2DROP 0 THEN ;
: (LINK>NFA) ( link -- nfa ) \ The name field that a link points at.
  FAR ;

\ A seldom-used word of the kernel is a stub: a nameless colon word, an xt in the heap's first page, and
\ EXIT. Printing a name would take that page away, so the thread is copied.
NEEDS (NAMED?)  NEEDS (?ROOM)
: (STUB?) ( pfa -- f )
  DUP 4 + @ [ ' EXIT ] LITERAL =  OVER CELL+ @ ?IN_MMU7 AND
  OVER @ 1+ @ [ ' ' 1+ @ ] LITERAL = AND  SWAP @ (NAMED?) 0= AND ;
: (UNSTUB) ( pfa -- a ) \ The thread of a colon word; for a seldom-used word of the kernel, a copy in PAD.
  DUP (STUB?) IF  256 (?ROOM)  CELL+ @ >BODY $1FFF AND FAR PAD 256 CMOVE  PAD  THEN ;

NEEDS (RENAME)
: RENAME ( "old" "new" -- ) \ Give a word another name of the same length.
  (RENAME) (REINDEX) ;

: MMU0! ( page -- ) \ Put a page at $0000; 255 brings the ROM back.
  $50 REG! ;

: MMU1! ( page -- ) \ Put a page at $2000; 255 brings the ROM back.
  $51 REG! ;
