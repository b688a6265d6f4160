\ Errors and execution vectors. The kernel's errors go the same way as the dialect's.

PUBLIC
VECTORS VECTOR MESSAGE ( n -- ) \ Report error n; by default, MSG#.
VECTORS VECTOR ABORT ( -- ) \ What follows an error; by default, (ABORT).
VARIABLE WARNING ( -- a ) \ If it holds a negative number, an error runs ABORT with no message.
' ABORT ALIAS (ABORT) ( -- ) \ Empty the stacks and return to the keyboard.
OURS (ABORT) OURS ABORT BY-DEFAULT

: DEC. ( n -- ) \ Print in decimal.
  BASE @ SWAP DECIMAL . BASE ! ;
: MSG# ( n -- ) \ Print an error's number.
  ." MSG # " DEC. ;
OURS MSG# OURS MESSAGE BY-DEFAULT

PRIVATE
\ The two systems give some numbers different meanings, so this holds the last that the dialect raised.
VARIABLE RAISED ( -- a )
VARIABLE BBC-WORD ( -- a )  \ the word that error 15 is about

PUBLIC
: ERROR ( n -- ) \ Report error n and ABORT.
  DUP RAISED ! ERROR ;
: ?ERROR ( f n -- ) \ Raise error n if f is true.
  SWAP IF ITS ERROR THEN DROP ;

PRIVATE
: .CAUSE ( n -- )
  DUP 5 = IF ." Parameter outside valid range" THEN
  DUP 8 = IF ." Cannot open the file" THEN
  DUP 11 = IF ." Division by zero" THEN
  DUP 12 = IF ." Unassigned vector" THEN
  DUP 15 = IF BBC-WORD @ <NAME ID. ." needs a BBC Micro's 6502 or operating system" THEN
  DUP 23 = IF ." Not on the editing screen" THEN
  DUP 24 = IF ." Not in the CURRENT vocabulary" THEN
  25 = IF ." Memory clash" THEN ;

: SAME-IN-BOTH? ( n -- f )  DUP 17 - 6 U<  OVER 3 U< OR  SWAP 6 - 2 U< OR ;

' MESSAGE >BODY CONSTANT MESSAGE-CELL ( -- a )

: KERNEL-MESSAGE ( n -- )
  MESSAGE-CELL @ >R  [ MESSAGE-CELL @ ] LITERAL MESSAGE-CELL !  MESSAGE  R> MESSAGE-CELL ! ;

\ Runs in place of the kernel's MESSAGE, from its first cell.
: EXPLAIN ( n -- )
  R> DROP
  DUP 4 = IF  ITS MESSAGE EXIT  THEN
  DUP RAISED @ =  OVER SAME-IN-BOTH? 0= AND IF  0 RAISED !  .CAUSE  ELSE KERNEL-MESSAGE THEN ;
' EXPLAIN MESSAGE-CELL PATCH

: .ERROR ( n -- )
  DUP 0= IF  DROP HERE COUNT TYPE ."  ?" EXIT  THEN
  ." ? " HERE COUNT TYPE SPACE  DUP ITS MESSAGE
  [ OURS MESSAGE ] LITERAL ASSIGNED? IF DROP ELSE MESSAGE THEN ;

\ While the kernel's WARNING is positive, a second error cannot come back here.
: HANDLE-ERROR ( n -- )
  1 WARNING !  ITS WARNING @ 0< IF DROP ELSE .ERROR THEN
  -1 WARNING !  ITS ABORT ABORT ;
' HANDLE-ERROR ' (ABORT) >BODY PATCH
-1 WARNING PATCH

PUBLIC
: NOVEC ( -- ) \ Raise error 12: a vector has no action.
  12 ITS ERROR ;
: EXVEC: ( "name" -- ) \ Define a word whose action ASSIGN can change.
  CREATE-ALOUD  [ OURS NOVEC ] LITERAL ,  DOES> @ EXECUTE ;
: DOVEC ( a pfa -- ) \ Store a word's execution address at a.
  CFA SWAP ! ;
: ' ( "name" -- pfa ) \ The parameter field of the next word, or compile it as a literal.
  ' >BODY [COMPILE] LITERAL ; IMMEDIATE
: ASSIGN ( "vector" -- pfa ) \ Begin ASSIGN vector TO-DO word.
  ITS ' ; IMMEDIATE
: TO-DO ( pfa "word" -- ) \ Make the vector run the next word.
  ITS '  STATE @ IF COMPILE DOVEC ELSE DOVEC THEN ; IMMEDIATE
: INITVECS ( -- ) \ Give every vector of the nucleus its default action.
  0 VECTORS RESET ;
: ESCAPE ( -- ) \ Say so once BREAK is released, and return to the keyboard.
  BEGIN ?TERMINAL 0= UNTIL  CR ." Escape" QUIT ;
