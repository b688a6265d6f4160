\ String literals. Each machine has its own S" and SLITERAL, which keep a string
\ with a count before it and a zero byte after it.

NEEDS S"
: C" ( "text" -- a ) \ Give the text up to a quote as a counted string.
  [COMPILE] S" STATE @ IF COMPILE DROP COMPILE 1-
  ELSE DROP 1- THEN ; IMMEDIATE

\ The text is put together at HERE.
NEEDS (?ROOM)
CREATE (ESCAPES) ( -- a )
  ," abeflmnqrtvz"
  7 C, 8 C, 27 C, 12 C, 10 C, 10 C, 13 C, 34 C, 13 C, 9 C, 11 C, 0 C,
: (NEXT-CHAR) ( -- c )
  (SOURCE) >IN @ + C@  DUP IF 1 >IN +! THEN ;
: (HEX-DIGIT) ( -- n )
  (NEXT-CHAR) 16 DIGIT 0= 19 ?ERROR ;
: (APPEND) ( a c -- a+1 )
  OVER HERE - DUP (?ROOM) 255 = 37 ?ERROR  OVER C! 1+ ;
: (ESCAPED) ( a1 -- a2 c )
  (NEXT-CHAR)
  DUP [CHAR] x = IF DROP (HEX-DIGIT) 16 * (HEX-DIGIT) + EXIT THEN
  DUP [CHAR] m = IF SWAP 13 (APPEND) SWAP THEN
  >R (ESCAPES) COUNT 2DUP + 1+ -ROT R> (MAP) ;
: (PARSE-ESCAPED) ( c "text" -- a u ) \ Take the text up to a quote, with its escapes; \n stands for c.
  (ESCAPES) 20 + C!
  HERE BEGIN (NEXT-CHAR)  DUP 0= OVER [CHAR] " = OR 0= WHILE
    DUP [CHAR] \ = IF DROP (ESCAPED) THEN (APPEND)
  REPEAT DROP  HERE TUCK - ;

NEEDS S"  NEEDS (PARSE-ESCAPED)
: S\" ( "text" -- a u ) \ Like S", with the backslash escapes of Forth 2012.
  13 (PARSE-ESCAPED) [COMPILE] SLITERAL ; IMMEDIATE
