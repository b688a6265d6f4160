\ Words that put text in free memory refuse with error 2 when it would reach the stack.
NEEDS TESTING  NEEDS CATCH-ALL  NEEDS [']
NEEDS BUFFER:  NEEDS >TYPE  NEEDS >ZPAD  NEEDS PAD"  NEEDS TEXT  NEEDS S\"  NEEDS FIND  NEEDS VIEW
NEEDS GRAPHICS  NEEDS EDIT  NEEDS EDITOR  ' H FORTH CONSTANT 'HOLD-LINE

\ Runs xt with as few bytes between PAD and the stack as ALLOT will leave.
: CRAMPED ( xt -- n )  HERE >R  SP@ PAD - 72 - ALLOT  CATCH-ALL  R> HERE - ALLOT ;

CREATE LONG ( -- a )  255 C, HERE 255 DUP ALLOT CHAR x FILL
: SHORT-COPY ( -- )  LONG 1+ 8 >ZPAD ;
: LONG-COPY ( -- )  LONG COUNT >ZPAD ;
: LONG-PRINT ( -- )  LONG COUNT >TYPE ;
: LONG-NAME ( -- )  PAD" a-name-that-goes-on-and-on-and-on-and-on-and-on-and-on-and-on" ;
: LONG-SEARCH ( -- f )  LONG FIND NIP ;
: LINE-OF-TEXT ( "word" -- )  BL TEXT ;
: HOLD-LINE ( -- )  1 SCR !  0 'HOLD-LINE EXECUTE ;
T{ ' SHORT-COPY CRAMPED  ' LONG-COPY CRAMPED  ' LONG-PRINT CRAMPED  ' LONG-NAME CRAMPED -> 0 2 2 2 }T
T{ ' LONG-SEARCH CRAMPED -> 0 0 }T
T{ ' VIEW CRAMPED -> 2 }T
T{ ' EDIT CRAMPED  ' HOLD-LINE CRAMPED -> 2 2 }T

\ CATCH-ALL puts the input back, so what the failed word took is met again.
: WORD-OF-TEXT ( "word" -- n )  ['] LINE-OF-TEXT CRAMPED  BL WORD DROP ;
T{ WORD-OF-TEXT abc -> 2 }T
: ESCAPED ( "text" -- n )  ['] S\" CRAMPED  BL WORD DROP ;
T{ ESCAPED a-string-that-goes-on-and-on-and-on-and-on-and-on-and-on-and-on" -> 2 }T

\ The 48K, which has no heap, compiles a string into the dictionary.
: COMPILE-LONG ( -- )  ] LONG COUNT [COMPILE] SLITERAL [COMPILE] [ ;
T{ 7 ' COMPILE-LONG CRAMPED -> 7  C/L 32 = 2 AND }T

: FILL-AT ( -- )  0 0 UNPLOT  0 0 PAINT ;
T{ ' FILL-AT CRAMPED  0 0 POINT -> 2 0 }T

\ A size is unsigned, and a buffer that does not fit is not defined.
: VAST ( "name" -- )  -100 BUFFER: ;
T{ HERE  ' VAST CATCH-ALL  SWAP HERE - -> 2 0 }T

.TESTS
