\ Headers in the heap. A header is known by its heap pointer, and the cell before the xt leads back to it.
\
\   heap   | count | name | link | xt |
\                                  ^
\   main                  | heap pointer | code ...

$1EFF CONSTANT PAGE-WATERMARK ( -- n ) \ The offset in a heap page that an allocation may not pass.

: HP@ ( -- ha ) \ The heap pointer of the heap's first free byte.
  HP @ ;

SELDOM

\ In a seldom word, this goes before a word that may change the window.
| : AWAY ( -- )  ['] (SELDOM) , ; IMMEDIATE

: (REINDEX) ( -- ) \ Tell the search that a name has been changed in place.
  -1 LABEL indexed_latest ! ;

: SKIP-HP-PAGE ( u -- ) \ Move on to the next page of the heap unless u more bytes fit in this one.
  $1FFD OVER U< 12 ?ERROR
  HP@ $1FFF AND + PAGE-WATERMARK > IF
    HP@ $1FFF OR 3 +  DUP 3 U< 12 ?ERROR  HP !
  THEN ;

OFTEN

: ?IN_MMU7 ( a -- f ) \ True if the address lies in the window at $E000.
  $E000 U< 0= ;

: ?HEAP_PTR ( x -- f ) \ True if x can only be a heap pointer: not zero, and below the origin.
  1- [ LABEL ORIGIN 1- ] LITERAL U< ;

: ?>HEAP ( ha|a -- a ) \ FAR for a heap pointer; an address stays as it is.
  DUP ?HEAP_PTR IF FAR THEN ;

| : >NFA ( header -- nfa )  FAR ;

: <NAME ( xt -- nfa ) \ The name field of a word. Its page comes into the window.
  CELL- @ FAR 3 - -1 TRAVERSE ;

: PFA ( nfa -- pfa ) \ The body of the word with this name field.
  ?>HEAP >LINK CELL+ @ >BODY ;

| : EXTENT ( xt -- header a )  DUP <NAME MMU7@ <FAR  SWAP CELL- ;

| : HEADER, ( -- )
  (HERE) C@ 5 + SKIP-HP-PAGE
  HP@ FAR (NAME!)  CURRENT@ @ OVER !  HP@ CURRENT@ !
  CELL+  DUP MMU7@ <FAR  DUP ,  CELL+ HP !
  HERE SWAP ! ;

: 2FIND ( a -- xt count true | false ) \ Search CONTEXT, CURRENT and FORTH for a counted string.
  (SEARCH-ALL) ;
