\ Numbers, and the text interpreter.

\ Points or a prefix with no digit at all are zero: existing programs hold such words.
| : DIGITS ( a -- d bad? )
  -1 DPL !  0 0 ROT
  BEGIN (NUMBER) POINT? WHILE  DPL OFF  REPEAT  C@ BL > ;

: NUMBER ( a -- d ) \ Convert a counted string, which a blank follows. Any of , . / - : marks a double.
  BASE @ >R  SIGN-AND-BASE >R  DIGITS  R> R> BASE !  SWAP 0 ?ERROR  D+- ;

\ HERE ends a run of fusable words, so nothing fuses with what a user's immediate word compiles.
LABEL has_fuser [IF]
| : RUN-APART ( xt -- false )  HERE DROP  EXECUTE  HERE DROP  0 ;
' RUN-APART EQU xt_run_apart
[THEN]

| : KEEP-NUMBER ( d -- d | n | )
  DPL @ 1+ IF [COMPILE] DLITERAL ELSE DROP [COMPILE] LITERAL THEN ;

\ Floating point replaces NUMBER here, and expects it in the seventeenth cell; dialects skip the one
\ after. An EXIT in the input is run from this thread, and so ends it.
: INTERPRET ( -- ) \ Run or compile each word of the rest of the input.
  -FUSE
  BEGIN  BL WORD DUP NAME?  WHILE
    2FIND IF  TO-RUN? IF EXECUTE THEN  ELSE  (HERE) NUMBER KEEP-NUMBER  THEN
    ?STACK
  REPEAT DROP +FUSE ;
