\ Errors. The text of message n is line n counted from screen 4.

SELDOM

| : .NUMBERED ( n -- )  ." msg#" . ;

: MESSAGE ( n -- ) \ Print message n, or only its number if WARNING holds 0.
  WARNING @ IF  PREV@ SWAP  4 OFFSET @ B/SCR / - .LINE  PREV !  ELSE .NUMBERED THEN ;

OFTEN

: (ABORT) ( n -- ) \ What ERROR does when WARNING is negative. Programs may patch its first cell.
  ABORT ;

\ One more than the error being reported. Fetching its text may fail too, when storage is at fault.
| VARIABLE REPORTING ( -- a )

: ERROR ( n -- >in blk | ) \ Report error n for the word at HERE, empty the stack and QUIT.
  [ LABEL INDIRECT 0= ] [IF]  (LIB#) OFF  [THEN]  WARNING @ 0< IF (ABORT) THEN
  R0 @ RP!  \ fetching the text takes room, which a nest that is too deep has used up
  REPORTING @ ?DUP IF  1- .NUMBERED  ELSE
    DUP 1+ REPORTING !  (HERE) COUNT TYPE ." ? " MESSAGE
  THEN
  S0 @ SP!  BLK@ IF INPUT@ [ LABEL INDIRECT ] [IF] ELSE 0 [THEN] THEN  QUIT ;
' ERROR EQU xt_error

: ?ERROR ( f n -- ) \ Raise error n if f is true.
  SWAP IF ERROR THEN DROP ;

SELDOM

: ?COMP ( -- ) \ Raise an error unless compiling.
  STATE@ 0= 17 ?ERROR ;

: ?EXEC ( -- ) \ Raise an error if compiling.
  STATE@ 18 ?ERROR ;

: ?PAIRS ( n1 n2 -- ) \ Raise an error if the two differ: a structure was closed by the wrong word.
  - 19 ?ERROR ;

: !CSP ( -- ) \ Remember the stack pointer in CSP.
  SP@ CSP ! ;

: ?CSP ( -- ) \ Raise an error if the stack pointer is not where !CSP found it.
  SP@ CSP @ - 20 ?ERROR ;

: ?LOADING ( -- ) \ Raise an error unless a screen is being loaded.
  IN-SCREEN? 0= 22 ?ERROR ;

OFTEN
