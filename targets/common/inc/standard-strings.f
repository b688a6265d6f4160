\ Forth 2012's String word set, and string literals that lie in the dictionary.

NEEDS PARSE
: (PLACE) ( a1 u a2 -- )
  2DUP >R >R  1+ SWAP CMOVE>
  R> R> 2DUP C!  + 1+ 0 SWAP C! ;
: (S") ( -- a u )
  R> COUNT 2DUP + 1+ >R ;
: (STRING,) ( a u -- ) \ Compile a string of up to 255 characters into the definition itself.
  255 OVER U< 37 ?ERROR
  HERE >R  DUP 4 + ALLOT  R@ CELL+ (PLACE)  [ ' (S") ] LITERAL R> ! ;

\ An interpreted string goes into a ring, where later ones overwrite it in time.
NEEDS (STRING,)
CREATE (STRINGS) ( -- a )
  400 ALLOT
VARIABLE (STRINGS-USED) ( -- a )
: (STRING-ROOM) ( u -- a )
  DUP (STRINGS-USED) @ + 400 > IF 0 (STRINGS-USED) ! THEN
  (STRINGS-USED) @ (STRINGS) +  SWAP (STRINGS-USED) +! ;
: STD-SLITERAL ( a u -- | a' u ) \ As SLITERAL, but the string does not lie in the Next's heap.
  STATE @ IF (STRING,) EXIT THEN
  255 OVER U< 37 ?ERROR  DUP 2+ (STRING-ROOM) DUP >R (PLACE) R> COUNT ; IMMEDIATE
: STD-S" ( "text" -- a u ) \ As S", but the string does not lie in the Next's heap.
  34 PARSE [COMPILE] STD-SLITERAL ; IMMEDIATE

NEEDS STD-SLITERAL
: STD-C" ( "text" -- a ) \ As C", but the string does not lie in the Next's heap.
  34 PARSE [COMPILE] STD-SLITERAL
  STATE @ IF COMPILE DROP COMPILE 1- ELSE DROP 1- THEN ; IMMEDIATE

NEEDS STD-SLITERAL  NEEDS (PARSE-ESCAPED)
: STD-S\" ( "text" -- a u ) \ As S\", but not in the Next's heap, and \n is 10, as in the files of other systems.
  10 (PARSE-ESCAPED) [COMPILE] STD-SLITERAL ; IMMEDIATE

CODE (ORDERING) ( a1 a2 u -- n )
  EXX  POP BC|  POP HL|  POP DE|  LD A'| B|  ORA C|
  JRF Z'| HOLDPLACE
    HERE  LDA(X) DE|  INCX DE|  CPI  JRF NZ'| HOLDPLACE SWAP  JPF PE| AA,
  SWAP HERE DISP,  LDX HL| 0 NN,  PUSH HL|  EXX  NEXT
  HERE DISP,  DECX HL|  CPA (HL)|  SBCHL HL|  SET 0| L|  PUSH HL|  EXX  NEXT C;
: STD-COMPARE ( a1 u1 a2 u2 -- n ) \ As COMPARE, but letter case counts.
  ROT 2DUP >R >R  2DUP U< IF SWAP THEN NIP (ORDERING)
  ?DUP IF R> R> 2DROP EXIT THEN
  R> R> 2DUP U< >R SWAP U< R> - ;

CODE SCAN ( a1 u1 c -- a2 u2 ) \ The rest of a string from the first c on; u2 is 0 if there is none.
  EXX  POP DE|  POP BC|  POP HL|  LD A'| B|  ORA C|
  JRF Z'| HOLDPLACE
    LD A'| E|  CPIR  JRF NZ'| HOLDPLACE  DECX HL|  INCX BC|
  HERE DISP,  HERE DISP,
  PUSH HL|  PUSH BC|  EXX  NEXT C;

NEEDS /STRING
: SKIP ( a1 u1 c -- a2 u2 ) \ The rest of a string from the first character that is not c.
  >R BEGIN DUP WHILE  OVER C@ R@ = WHILE  1 /STRING  REPEAT THEN  R> DROP ;

NEEDS STD-COMPARE
: STR= ( a1 u1 a2 u2 -- f ) \ True if two strings are the same, letter case included.
  STD-COMPARE 0= ;

NEEDS STR=
: STD-S= ( a1 u1 a2 u2 -- f ) \ As the S= of TESTING, but letter case counts.
  STR= ;

NEEDS STR=
: STRING-PREFIX? ( a1 u1 a2 u2 -- f ) \ True if string 1 starts with string 2.
  ROT 2DUP U< IF DROP DUP THEN  -ROT STR= ;

NEEDS SCAN  NEEDS STRING-PREFIX?  NEEDS /STRING
: STD-SEARCH ( a1 u1 a2 u2 -- a3 u3 f ) \ As SEARCH, but letter case counts.
  DUP 0= IF 2DROP -1 EXIT THEN  2OVER
  BEGIN 3 PICK C@ SCAN  DUP WHILE
    2OVER 2OVER 2SWAP STRING-PREFIX? IF  >R >R 2DROP 2DROP R> R> -1 EXIT  THEN  1 /STRING
  REPEAT 2DROP 2DROP 0 ;

NEEDS MOVE
: STD-PLACE ( a1 u a2 -- ) \ Store a string at a2 as a counted string. vForth's own PLACE is a variable.
  2DUP >R >R  1+ SWAP MOVE  R> R> C! ;

NEEDS MOVE
: +PLACE ( a1 u a2 -- ) \ Add a string to the counted string at a2.
  2DUP >R >R  COUNT + SWAP MOVE  R> R@ C@ + R> C! ;

NEEDS STD-PLACE
: S, ( a u -- ) \ Append a counted string to the dictionary.
  HERE OVER 1+ ALLOT STD-PLACE ;

: UNESCAPE ( a1 u1 a2 -- a2 u2 ) \ Copy a string to a2 with each % doubled, so that SUBSTITUTE gives it back.
  DUP 2SWAP BOUNDS ?DO
    I C@ [CHAR] % = IF  [CHAR] % OVER C! 1+  THEN  I C@ OVER C! 1+
  LOOP OVER - ;

\ An entry is a link, then the name and the text as counted strings. Forgetting one brings back the one before.
NEEDS (PATCH)  NEEDS S,  NEEDS SCAN  NEEDS /STRING  NEEDS MOVE
VARIABLE (SUBSTITUTIONS) ( -- a )
CREATE (TARGET) ( -- a )
  0 , 0 ,  \ the room left, and where it starts
: REPLACES ( a1 u1 a2 u2 -- ) \ Make string 1 the text that SUBSTITUTE puts for the name in string 2.
  2 PICK OVER OR 255 SWAP U< 37 ?ERROR
  HERE >R  (SUBSTITUTIONS) @ ,  S, S,  R> (SUBSTITUTIONS) (PATCH) ;
: (SUBSTITUTION) ( a u -- a' u' true | a u false )
  (SUBSTITUTIONS) BEGIN @ DUP WHILE
    2DUP CELL+ C@ = IF  2 PICK OVER 3 + 3 PICK (COMPARE) 0= IF
      + 3 + NIP COUNT -1 EXIT
    THEN THEN
  REPEAT ;
\ Once the room has run out it stays negative.
: (SEND) ( a u -- )
  (TARGET) @ OVER - -1 MAX DUP (TARGET) !  0< IF 2DROP EXIT THEN
  (TARGET) CELL+ @ SWAP  DUP (TARGET) CELL+ +!  MOVE ;
: (UP-TO-%) ( a1 u1 -- a2 u2 a1 u3 )
  2DUP [CHAR] % SCAN  2SWAP 2 PICK - ;
: (SEND-NAMED) ( a1 u1 -- a2 u2 n )
  1 /STRING (UP-TO-%)  2 PICK 0= IF -1 /STRING (SEND) 0 EXIT THEN
  DUP IF  (SUBSTITUTION) DUP >R 0= IF -1 /STRING 1+ THEN  ELSE  1+ 0 >R  THEN
  (SEND)  1 /STRING  R> NEGATE ;
: (OVERLAP?) ( a1 u1 a2 u2 -- f )
  >R ROT -  DUP NEGATE R> U<  -ROT SWAP U< OR ;
: SUBSTITUTE ( a1 u1 a2 u2 -- a2 u3 n ) \ Copy string 1 to a2, with its text for each %name%; n counts those, or is -78.
  2OVER 2OVER (OVERLAP?) IF  2SWAP 2DROP DROP 0 -78 EXIT  THEN
  OVER >R (TARGET) 2!  0 >R
  BEGIN (UP-TO-%) (SEND) DUP WHILE  (SEND-NAMED) R> + >R  REPEAT 2DROP
  R> R> (TARGET) CELL+ @ OVER -  ROT (TARGET) @ 0< IF DROP -78 THEN ;
