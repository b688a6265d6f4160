\ Printing. The plain control codes are dealt with here, and the others by the graphics part.

PRIVATE
\ The Next's console has only a new line. A line feed is that, and a carriage return backs up.
VARIABLE LINE-IS-NEW ( -- a )

: CONSOLE-CONTROL ( c -- )
  DUP 7 = IF  (?EMIT) DROP EXIT  THEN
  DUP 10 = IF  DROP 13 EMITC  -1 LINE-IS-NEW !  EXIT  THEN
  DUP 12 = IF  DROP CLS EXIT  THEN
  DUP 13 = IF  DROP LINE-IS-NEW @ 0= IF C/L 0 DO 8 EMITC LOOP THEN  EXIT  THEN
  DUP 30 = IF  DROP 22 EMITC 0 EMITC 0 EMITC EXIT  THEN
  DUP 127 = IF  DROP 8 EMITC BL EMITC 8  THEN  EMITC ;

: PLAIN-CONTROL? ( c -- f )  DUP 7 - 7 U<  OVER 30 = OR  SWAP 127 = OR ;

HOOKS VECTOR SEND ( c -- )
: SEND-TEXT ( c -- )
  DUP BL - 95 U< IF  EMITC  0 LINE-IS-NEW !  EXIT  THEN
  DUP PLAIN-CONTROL? IF CONSOLE-CONTROL ELSE ITS >VDU THEN ;
' SEND-TEXT ' SEND BY-DEFAULT

PUBLIC
VECTORS VECTOR EMIT ( c -- ) \ Print a character; by default, (EMIT).
: (EMIT) ( c -- ) \ Send seven bits to the screen, and count them in OUT. BREAK is ESCAPE.
  ?TERMINAL IF ESCAPE THEN  127 AND SEND  1 OUT +! ;
OURS (EMIT) OURS EMIT BY-DEFAULT

: CR ( -- ) \ Start a new line.
  10 SEND 13 SEND ;
: TYPE ( a n -- ) \ Print n characters, if n is positive.
  0 MAX BOUNDS ?DO I C@ ITS EMIT LOOP ;

PRIVATE
\ Takes what the kernel's EMIT was given, so that all printing goes through the vector.
: DIVERT ( c -- 0 )  DUP 13 = IF DROP ITS CR ELSE ITS EMIT THEN  0 ;
' DIVERT EMIT-CELL PATCH

PUBLIC
: -TRAILING ( a n -- a n' ) \ Leave out the blanks at the end of a string.
  DUP 0< 5 ITS ?ERROR -TRAILING ;

\ The manual keeps n under the converted number, and FORTH-79 above it. That number is zero by now,
\ so the top cell tells which; if n is zero too, the two are the same.
: SIGN ( n 0 0 | 0 0 n -- 0 0 ) \ Put a minus sign in front of the pictured number if n is negative.
  DUP 0= IF ROT THEN SIGN ;

: H. ( n -- ) \ Print in hexadecimal.
  BASE @ SWAP HEX . BASE ! ;
: 4HEX ( u -- a 4 ) \ The four hexadecimal digits of u.
  BASE @ SWAP HEX  0 <# # # # # #>  ROT BASE ! ;
: .S ( -- ) \ Print the stack, with its top last.
  DEPTH BEGIN DUP 0> WHILE  DUP PICK .  1-  REPEAT DROP ;
