\ For tests: catching errors, catching output, and screens to scribble on.

\ -1 stands for no error, so a negative exception comes out one lower.
NEEDS CATCH-ALL  NEEDS EVALUATE  NEEDS PARSE
: FAILS" ( "text" -- n ) \ Interpret the text up to a quote, and give the error that it raises, or -1.
  34 PARSE [ ' EVALUATE ] LITERAL CATCH-ALL  DUP IF NIP NIP THEN
  DUP -13 = IF DROP 0 ELSE DUP 1 < + THEN  [COMPILE] [ ;

NEEDS PARSE
CREATE (CAUGHT) ( -- a )
  0 , 600 ALLOT
\ What was in the first cell of EMITC, or 0 while that is back in its place.
VARIABLE (DRIVER) ( -- a )
: (CATCH-BYTE) ( c -- )
  DUP 13 = IF DROP [CHAR] | THEN
  DUP BL < (CAUGHT) @ 600 = OR IF DROP EXIT THEN
  (CAUGHT) CELL+ (CAUGHT) @ + C!  1 (CAUGHT) +! ;
: PRINTS" ( a u "text" -- f ) \ True if the string is the text up to a quote; if not, print it.
  34 PARSE 2 PICK = IF
    -1 OVER 3 PICK BOUNDS ?DO  3 PICK I + 2 PICK - C@ I C@ = AND  LOOP
  ELSE 0 THEN NIP
  DUP IF NIP NIP ELSE -ROT CR ." Printed: " TYPE THEN ;
: OUT> ( -- a u ) \ Show output again, and give what was kept.
  (DRIVER) @ ?DUP IF [ ' EMITC >BODY ] LITERAL !  0 (DRIVER) ! THEN  (CAUGHT) CELL+ (CAUGHT) @ ;
: <OUT ( -- ) \ Keep the next 600 printed characters instead of showing them, with a bar for a new line.
  OUT> 2DROP  0 (CAUGHT) !  [ ' EMITC >BODY ] LITERAL  DUP @ (DRIVER) !
  [ ' (CATCH-BYTE) ] LITERAL SWAP ! ;

: (BLANK?) ( block -- f )
  0 SWAP BLOCK B/BUF BOUNDS DO I @ OR 2 +LOOP  $DFDF AND 0= ;
: (FIND-SCRATCH) ( -- screen )
  700 BEGIN
    -1 OVER B/SCR * 12 BOUNDS DO I (BLANK?) AND LOOP
  0= WHILE 12 + REPEAT ;
(FIND-SCRATCH) CONSTANT SCRATCH ( -- screen ) \ The first screen of twelve blocks that were blank, from screen 700 on.
: WIPE-SCRATCH ( -- ) \ Make the scratch blocks blank again.
  SCRATCH B/SCR * 12 BOUNDS DO I BUFFER B/BUF BLANK UPDATE LOOP FLUSH ;
: PUT-LINE ( a u line screen -- ) \ Write a string as a line of a screen.
  (LINE) 2DUP BLANK ROT MIN CMOVE UPDATE ;

\ The script is a counted string, whose count falls as its keys are taken.
CREATE (SCRIPT) ( -- a )
  0 C, 63 ALLOT
: (SCRIPT-KEY) ( -- c )
  (SCRIPT) 1+ C@  (SCRIPT) 2+ (SCRIPT) 1+ 62 CMOVE
  (SCRIPT) C@ DUP 0= 3 ?ERROR  1- (SCRIPT) C! ;
: KEYS" ( "text<quote>" -- ) \ Set up to 63 keys for TYPED. A caret makes the next letter a control code: ^G is EDIT.
  [CHAR] " WORD  DUP C@ 63 > 37 ?ERROR  (SCRIPT) 64 CMOVE ;
: TYPED ( -- c ) \ The next key that KEYS" set. Define KEY as this before loading the program under test.
  (SCRIPT-KEY) DUP [CHAR] ^ = IF  DROP (SCRIPT-KEY) 31 AND  THEN ;
