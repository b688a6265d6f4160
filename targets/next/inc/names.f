\ Names in the heap, and the memory pages.

: (NAMED?) ( xt -- f ) \ True if the address is the xt of a word with a header.
  DUP CELL- @ DUP HP@ U< IF FAR @ = ELSE 2DROP 0 THEN ;
: (LINK>NFA) ( link -- nfa ) \ The name field that a link points at.
  FAR ;

\ A seldom word of the kernel is a stub, like SKIP-HP-PAGE, and its header ends with the address of its thread.
\ Printing a name would take the thread's page away, so it is copied.
NEEDS (?ROOM)
: (UNSTUB) ( pfa -- a ) \ The thread of a colon word; for a seldom word of the kernel, a copy in PAD.
  DUP @ [ ' SKIP-HP-PAGE >BODY ] LITERAL @ = IF
    256 (?ROOM)  CFA CELL- @ FAR CELL+ @  PAD 256 CMOVE  PAD
  THEN ;

NEEDS (RENAME)
: RENAME ( "old" "new" -- ) \ Give a word another name of the same length.
  (RENAME) (REINDEX) ;

: MMU0! ( page -- ) \ Put a page at $0000; 255 brings the ROM back.
  $50 REG! ;

: MMU1! ( page -- ) \ Put a page at $2000; 255 brings the ROM back.
  $51 REG! ;
