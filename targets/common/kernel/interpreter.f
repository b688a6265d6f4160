\ Numbers, and the text interpreter.

: (SGN) ( a -- a' f ) \ Step over a sign at a+1, if there is one. f is true for a minus.
  DUP 1+ C@  DUP [CHAR] - =  TUCK SWAP [CHAR] + = OR IF  1 DPL +!  SWAP 1+ SWAP  THEN ;

: (PREFIX) ( a -- a' ) \ Step over a $, % or # at a+1, if there is one, and set BASE to 16, 2 or 10.
  DUP 1+ C@
  DUP [CHAR] $ = IF DROP 16 ELSE
  DUP [CHAR] % = IF DROP 2 ELSE
  [CHAR] # = IF 10 ELSE EXIT THEN THEN THEN
  BASE ! 1+ ;

| : POINT? ( c -- f )  DUP [CHAR] , - 4 U<  SWAP [CHAR] : = OR ;

\ The sign may come before or after the prefix.
| : SIGN-AND-BASE ( a -- a' minus? )
  (SGN) IF  (PREFIX) -1 EXIT  THEN
  DUP (PREFIX) TUCK = IF 0 ELSE (SGN) THEN ;

\ Points or a prefix with no digit at all are zero: existing programs hold such words.
| : DIGITS ( a -- d bad? )
  -1 DPL !  0 0 ROT
  BEGIN (NUMBER) DUP C@ POINT? WHILE  0 DPL !  REPEAT  C@ BL > ;

: NUMBER ( a -- d ) \ Convert a counted string, which a blank follows. Any of , . / - : marks a double.
  BASE @ >R  SIGN-AND-BASE >R  DIGITS  R> R> BASE !  SWAP 0 ?ERROR  D+- ;

\ HERE ends a run of fusable words, so nothing fuses with what a user's immediate word compiles.
| : TO-RUN? ( xt count -- xt true | false )
  STATE @ 0= IF  DROP -1 EXIT  THEN
  $40 AND 0= IF  (FUSE,) 0 EXIT  THEN
  [ LABEL has_fuser ] [IF]
    DUP LABEL core_end U< 0= IF  HERE DROP  EXECUTE  HERE DROP  0 EXIT  THEN
  [THEN]  -1 ;

| : KEEP-NUMBER ( d -- d | n | )
  DPL @ 1+ IF [COMPILE] DLITERAL ELSE DROP [COMPILE] LITERAL THEN ;

\ Floating point replaces NUMBER here, and expects it in the seventeenth cell. An EXIT in the input
\ is run from this thread, and so ends it.
: INTERPRET ( -- ) \ Run or compile each word of the rest of the input.
  -FUSE
  BEGIN  BL WORD DUP NAME?  WHILE
    2FIND IF  TO-RUN? IF EXECUTE THEN  ELSE  (HERE) NUMBER KEEP-NUMBER  THEN
    ?STACK
  REPEAT DROP +FUSE ;
