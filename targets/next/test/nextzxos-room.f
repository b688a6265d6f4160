\ The Next's words that work in free memory refuse with error 2 when it would reach the stack.
NEEDS TESTING  NEEDS CATCH-ALL  NEEDS [']
NEEDS DIR  NEEDS PWD  NEEDS SCREEN-FROM-FILE  NEEDS ZAP  NEEDS ZAP"  NEEDS ASK  NEEDS SEE  NEEDS LED

\ Runs xt with as few bytes between PAD and the stack as ALLOT will leave.
: CRAMPED ( xt -- n )  HERE >R  SP@ PAD - 72 - ALLOT  CATCH-ALL  R> HERE - ALLOT ;
\ CATCH-ALL puts the input back, so the name that the failed word took has to be skipped.
: CRAMPED-ON ( xt "name" -- n )  CRAMPED  BL WORD DROP ;

: READ-SCREEN ( "name" -- )  700 SCREEN-FROM-FILE ;
: SAVE-NEX ( "name" -- )  ['] NOOP ZAP" ;
: A-WORD-WITH-A-NAME-OF-SOME-LENGTH ( -- )  ;
: COPY-STRING ( -- )  $E000 200 [COMPILE] SLITERAL ;
: SEE-STUB ( -- )  ['] LIST >BODY (UNSTUB) ;
T{ ' PWD CRAMPED  ' COPY-STRING CRAMPED  ' SEE-STUB CRAMPED -> 2 2 2 }T
T{ ' DIR CRAMPED-ON lib  ' READ-SCREEN CRAMPED-ON any.f  ' LED CRAMPED-ON any.f -> 2 2 2 }T
T{ ' ZAP CRAMPED-ON A-WORD-WITH-A-NAME-OF-SOME-LENGTH  ' SAVE-NEX CRAMPED-ON any" -> 2 2 }T
T{ ' ASK CRAMPED -> 2 }T

.TESTS
