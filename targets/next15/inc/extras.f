\ Words that the manual mentions outside its glossary.

: BINARY ( -- ) \ Read and print numbers in base 2.
  2 BASE ! ;

: OCTAL ( -- ) \ Read and print numbers in base 8.
  8 BASE ! ;

: 2VARIABLE ( d "name" -- ) \ Define a word that gives the address of a double, which starts as d.
  SWAP VARIABLE , ;

: WHERE ( in blk -- ) \ Show the line of a screen at which ERROR stopped, and mark the place.
  DUP SCR !  ." Scr# " .  2 - 0 MAX C/L /MOD  ." line " DUP . CR
  SCR @ .LINE CR  SPACES ." ^" ;
