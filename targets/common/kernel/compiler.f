\ Colon words, literals and control structures.

LABEL has_fuser [IF]

CREATE FUSING ( -- a ) \ Holds true while common sequences are compiled as single, faster words.
  HERE EQU fusing  -1 ,

[THEN]

: COMPILE, ( xt -- ) \ Append a word to the definition, as a cell of its own.
  , ;

: COMPILE ( -- ) \ Append to the definition the word that follows in the running one.
  ?COMP  R> DUP CELL+ >R  @ , ;

: DOES> ( -- ) \ Start what the children of a defining word do, given the address of their body.
  COMPILE _DOES>_  LABEL do_colon CODE-FIELD, ; IMMEDIATE

SELDOM

\ The branches out of the innermost DO loop, chained through their offset cells. 1 ends the chain;
\ 0 means that no loop is open.
| VARIABLE LEAVES ( -- a )

: [ ( -- ) \ Stop compiling and interpret.
  HERE DROP  STATE OFF ; IMMEDIATE

: ] ( -- ) \ Start compiling.
  $C0 STATE ! ;

: : ( "name" -- ) \ Start a colon word.
  ?EXEC !CSP  CURRENT@ CONTEXT !
  CODE  LABEL do_colon CODE-FIELD,
  [ LABEL has_fuser ] [IF]  HERE LABEL fuse_first !  0 LABEL fuse_paused C!  [THEN]
  LEAVES OFF  ] ;

| : END-COLON ( -- )  STOP-FUSING AWAY SMUDGE [COMPILE] [ ;

: ; ( -- ) \ End a colon word.
  ?CSP COMPILE EXIT END-COLON ; IMMEDIATE

: [COMPILE] ( "name" -- ) \ Compile the next word even if it is immediate.
  ' , ; IMMEDIATE

: LITERAL ( x -- ) \ Compile x. Does nothing while interpreting.
  STATE@ IF (LIT,) THEN ; IMMEDIATE

: DLITERAL ( d -- ) \ Compile a double. Does nothing while interpreting.
  STATE@ IF SWAP (LIT,) (LIT,) THEN ; IMMEDIATE

: [CHAR] ( "word" -- ) \ Compile the first character of the next word.
  CHAR [COMPILE] LITERAL ; IMMEDIATE

| : STRING, ( c "text" -- )  TAKE C@ 1+ ALLOT  0 C, ;

: ," ( "text<quote>" -- ) \ Append a counted string and a zero byte to the dictionary.
  [CHAR] " STRING, ;

: .C ( c "text<c>" -- ) \ Print the text up to the delimiter c, or compile it to be printed.
  STATE@ IF  COMPILE (.") STRING,  ELSE  TAKE COUNT TYPE  THEN ; IMMEDIATE

: ." ( "text<quote>" -- ) \ Print the text up to the quote, or compile it to be printed.
  [CHAR] " [COMPILE] .C ; IMMEDIATE

: .( ( "text<paren>" -- ) \ Print the text up to the bracket, or compile it to be printed.
  [CHAR] ) [COMPILE] .C ; IMMEDIATE

\ An open structure is an address and a tag on the stack: 2 for IF and BEGIN, 3 for DO.

| : FORWARD, ( -- orig 2 )  HERE 0 , 2 ;
| : RESOLVE ( orig -- )  HERE OVER - SWAP ! ;
| : CLOSING ( place tag -- place )  ?COMP 2 ?PAIRS ;

: BACK ( dest -- ) \ Append the offset of a branch back to the address dest.
  HERE - , ;

: IF ( f -- ) \ Run what follows only if f is true, up to ELSE or THEN.
  ?COMP (0BRANCH,) FORWARD, ; IMMEDIATE

: THEN ( -- ) \ End an IF.
  CLOSING RESOLVE ; IMMEDIATE

: ENDIF ( -- ) \ The older name of THEN.
  [COMPILE] THEN ; IMMEDIATE

: ELSE ( -- ) \ Start what runs if the flag of IF was false.
  COMPILE BRANCH FORWARD,  2SWAP [COMPILE] THEN ; IMMEDIATE

: BEGIN ( -- ) \ Start a loop that AGAIN, UNTIL or REPEAT ends.
  ?COMP HERE 2 ; IMMEDIATE

: AGAIN ( -- ) \ Go back to BEGIN.
  CLOSING COMPILE BRANCH BACK ; IMMEDIATE

: UNTIL ( f -- ) \ Go back to BEGIN if f is false.
  CLOSING (0BRANCH,) BACK ; IMMEDIATE

: END ( f -- ) \ The older name of UNTIL.
  [COMPILE] UNTIL ; IMMEDIATE

: WHILE ( f -- ) \ Leave a BEGIN loop, for the word after REPEAT, if f is false.
  [COMPILE] IF 2SWAP ; IMMEDIATE

: REPEAT ( -- ) \ Go back to BEGIN, and end a WHILE.
  [COMPILE] AGAIN [COMPILE] THEN ; IMMEDIATE

| : OPEN-LOOP ( -- outer )  LEAVES @  1 LEAVES ! ;
| : WAY-OUT, ( -- )  HERE LEAVES @ , LEAVES ! ;

: DO ( limit index -- ) \ Start a counted loop.
  COMPILE (DO)  OPEN-LOOP  HERE 3 ; IMMEDIATE

: ?DO ( limit index -- ) \ Start a counted loop, but skip it if index equals limit.
  COMPILE (?DO)  OPEN-LOOP WAY-OUT,  HERE 3 ; IMMEDIATE

: LEAVE ( -- ) \ Leave the innermost counted loop at once.
  COMPILE (LEAVE)  LEAVES @ 0= 19 ?ERROR  WAY-OUT, ; IMMEDIATE

: ?DO- ( outer dest -- ) \ Append a counted loop's branch back, and resolve its ways out.
  BACK  LEAVES @ BEGIN DUP 1- WHILE  DUP @ SWAP RESOLVE  REPEAT DROP  LEAVES ! ;

: LOOP ( -- ) \ Add one to the index, and repeat until it reaches the limit.
  COMPILE (LOOP)  3 ?PAIRS ?DO- ; IMMEDIATE

: +LOOP ( n -- ) \ Add n to the index, and repeat until it crosses from limit-1 to limit, or back.
  COMPILE (+LOOP)  3 ?PAIRS ?DO- ; IMMEDIATE

OFTEN

\ Official's assembler puts itself in the fifth cell.
: ;CODE ( -- ) \ End a defining word. Machine code for its children follows, and SMUDGE ends that.
  ?CSP COMPILE (;CODE) [COMPILE] [ NOOP STOP-FUSING ; IMMEDIATE
