\ The test words themselves. That they notice a wrong result is tested from outside.
NEEDS TESTING  NEEDS PRINTS"

T{ <OUT TESTING a heading
   OUT> PRINTS" T{ <OUT TESTING a heading|" -> -1 }T
T{ 0S 1S <FALSE> <TRUE> MSB MAX-UINT -> 0 -1 0 -1 $8000 -1 }T
T{ MID-UINT MID-UINT+1 MAX-BASE #BITS-UD -> $7FFF $8000 36 32 }T
T{ SBUF FBUF 3 CMOVE SEEBUF  S" a" S" a" S= -> $12 $34 $56 -1 }T
T{ IFSYM 1 IFFLOORED 2
   -> 1 }T

\ <OUT and OUT> need not take turns.
T{ ' EMITC >BODY @  <OUT <OUT OUT> 2DROP OUT> 2DROP  ' EMITC >BODY @ = -> -1 }T

\ What lies on the stack before a test is not part of it.
7 T{ 1 -> 1 }T DROP

\ A report is the line, then the message.
T{ <OUT 1 (FAILED) OUT> -1 #FAILURES +!  DROP 8 PRINTS" |T{ <OUT" -> -1 }T

.TESTS
