\ Changing words that are already defined. Forgetting a change undoes it.

: (PATCH) ( x a -- ) \ Store x at a, until what is being defined now is forgotten.
  HERE (PATCHES) @ , (PATCHES) !  DUP , DUP @ , ! ;

\ The word's code field calls the newest word, which so gets the body's address as a DOES> part would.
NEEDS (PATCH)
: (INTERCEPT) ( xt -- ) \ Run the newest word in place of xt, with one more cell on the stack.
  LATEST PFA CFA SWAP 1+ (PATCH) ;
: (FORMER) ( xt -- ) \ Compile what xt does now, which a later (INTERCEPT) does not change.
  DUP >BODY [COMPILE] LITERAL  1+ @ [COMPILE] LITERAL  COMPILE EXECUTE ; IMMEDIATE

\ The interpreter's loop starts with BL, so a word in its place runs before each word of the input. It leaves that BL.
NEEDS (PATCH)
: (EACH-WORD) ( -- ) \ End a definition, and have the interpreter run it before it reads each word.
  [ ' INTERPRET >BODY ] LITERAL  DUP >R @ ,  [COMPILE] ;  LATEST PFA CFA R> (PATCH) ; IMMEDIATE

: (KEEPING-WINDOW) ( xt -- ) \ Run xt, and put back the page that was in the Next's window.
  EXECUTE ;
