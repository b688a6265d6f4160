\ The decompiler. It shows a fused word as the words that it was made from, and
\ the address of a variable as its name. Operands are in inverse video.

NEEDS .WORD  NEEDS DUMP  NEEDS MARK  NEEDS .S  NEEDS DEPTH  NEEDS RECURSE
NEEDS [']  NEEDS CASE  NEEDS (UNSTUB)

VARIABLE (THREAD) ( -- a )
\ The farthest that a branch has gone: an EXIT before there is not the end.
VARIABLE (REACH) ( -- a )

\ The routine that a code field calls. $CD is the Z80's CALL.
: (RUNS) ( xt -- a | 0 )
  DUP C@ $CD = SWAP 1+ @ AND ;
: (COLON?) ( xt -- f )
  (RUNS) ['] ' (RUNS) = ;
: (VARIABLE?) ( a -- f )
  CFA DUP (RUNS) ['] (REACH) (RUNS) = IF (NAMED?) ELSE DROP 0 THEN ;

\ A word that takes a string from the thread has a name like (.") or (H").
: (ENDS-QUOTE?) ( xt -- f )
  DUP (NAMED?) DUP IF
    SWAP <NAME DUP 1+ C@ [CHAR] ( = SWAP 1 TRAVERSE
    DUP C@ $7F AND [CHAR] ) =  SWAP 1- C@ [CHAR] " = AND AND
  THEN NIP ;
: (HEAP-STRING?) ( xt -- f )
  <NAME 2+ COUNT [CHAR] H =  SWAP C@ [CHAR] " = AND ;
: (BRANCHES?) ( xt -- f )
  >R  R@ ['] BRANCH =  R@ ['] 0BRANCH = OR  R@ ['] (?DO) = OR
  R@ ['] (LOOP) = OR  R@ ['] (+LOOP) = OR  R@ ['] (LEAVE) = OR  R> ['] (OF) = OR ;

\ Step over the operands that xt takes from a.
: (PAST) ( a xt -- a' )
  DUP ['] LIT =  OVER ['] COMPILE = OR  OVER (BRANCHES?) OR IF DROP CELL+ EXIT THEN
  DUP (ENDS-QUOTE?) IF (HEAP-STRING?) IF CELL+ ELSE COUNT + 1+ THEN EXIT THEN
  ['] _DOES>_ = 3 AND + ;

\ Offsets are shown as they would be without fusing, so that they fit the words shown.
: (ONE-CELL?) ( x -- f )
  DUP 1+ 5 U< SWAP (VARIABLE?) OR ;
: (+SIZE) ( size a xt -- size' a' )
  (UNFUSE) IF >R RECURSE R> RECURSE EXIT THEN
  2DUP (PAST) >R  ['] LIT = IF DUP @ (ONE-CELL?) 2 AND + THEN
  R@ SWAP - + CELL+ R> ;
: (PLAIN) ( a -- offset )
  >R 0 (THREAD) @ BEGIN DUP R@ U< WHILE DUP CELL+ SWAP @ (+SIZE) REPEAT  R> 2DROP ;

: (.OPERAND) ( n -- )
  INVV 0 .R TRUV SPACE ;
: (.LITERAL) ( x -- )
  DUP (VARIABLE?) IF CFA .WORD ELSE (.OPERAND) THEN ;
: (.OFFSET) ( a -- )
  DUP DUP @ +  (REACH) @ OVER U< IF DUP (REACH) ! THEN
  (PLAIN) SWAP CELL+ (PLAIN) - CELL+ (.OPERAND) ;
: (.STRING) ( a xt -- )
  (HEAP-STRING?) IF @ (LINK>NFA) THEN  COUNT MARK SPACE ;
: (.PART) ( a xt -- )
  DUP ['] LIT = IF DROP @ (.LITERAL) EXIT THEN
  DUP .WORD
  DUP (BRANCHES?) IF DROP (.OFFSET) EXIT THEN
  DUP (ENDS-QUOTE?) IF (.STRING) EXIT THEN
  ['] COMPILE = IF @ .WORD ELSE DROP THEN ;
: (.STEP) ( a xt -- a' )
  (UNFUSE) IF >R RECURSE R> RECURSE EXIT THEN  2DUP (.PART) (PAST) ;

: (LAST?) ( a xt -- f )
  DUP ['] EXIT = SWAP ['] (;CODE) = OR  OVER (REACH) @ SWAP U< AND
  SWAP HERE U< 0= (THREAD) @ HERE U< AND OR  ?TERMINAL OR ;
: (.THREAD) ( a -- )
  DUP (THREAD) !  0 (REACH) !  CR BEGIN
    DUP @ DUP >R SWAP CELL+ SWAP (.STEP)
  DUP R> (LAST?) UNTIL DROP ;

: (.HEADER) ( xt -- )
  CR ." Nfa: " DUP <NAME DUP U. C@ .
  CR ." Lfa: " DUP >BODY LFA DUP U. @ DUP U. ?DUP IF (LINK>NFA) ID. THEN
  CR ." Cfa: " DUP U. 1+ @ U. ;

: SEE ( "name" -- ) \ Show a word's header, then its source as far as it can be told, or else its bytes.
  '  BASE @ HEX OVER (.HEADER) BASE !
  DUP (COLON?) IF >BODY (UNSTUB) (.THREAD) EXIT THEN
  DUP 16 DUMP
  (RUNS) DUP IF DUP (COLON?) IF CR ." DOES>" >BODY (.THREAD) EXIT THEN THEN DROP ;
