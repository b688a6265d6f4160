\ The Exception word set.

: TRY ( a u -- n )  ['] EVALUATE CATCH DUP IF NIP NIP THEN ;

TESTING THROW and ABORT
: RAISE ( n -- )  THROW ;
T{ 0 ' RAISE CATCH -> 0 }T
T{ 1 ' RAISE CATCH NIP  -13 ' RAISE CATCH NIP  -4095 ' RAISE CATCH NIP -> 1 -13 -4095 }T
T{ 5 ' ABORT CATCH -> 5 -1 }T
: CHECK ( f -- 6 )  ABORT" not shown" 6 ;
T{ 0 ' CHECK CATCH  1 ' CHECK CATCH NIP -> 6 0 -2 }T
T{ 0 ABORT" not shown"  S\" 1 ABORT\" not shown\"" TRY -> -2 }T
: PASS-ON ( -- )  S" NO-SUCH-WORD" TRY THROW ;
T{ ' PASS-ON CATCH -> -13 }T

TESTING the system's errors
T{ S" IF" TRY  S" : X 0 0 DO THEN ;" TRY  S" : X IF ;" TRY -> -14 -22 -22 }T
T{ STATE @ -> 0 }T
T{ S" 0 BLOCK" TRY  S" 30000 ALLOT" TRY  S" FORGET DUP" TRY -> -35 -8 -15 }T
T{ S" INCLUDE absent.fs" TRY  S" NEEDS ABSENT" TRY -> -38 -38 }T
T{ S" 99 SELECT" TRY -> -261 }T
T{ S" 2 2 <=" TRY -> TRUE 0 }T
