\ Printing text and numbers. Text drivers replace the first cell of EMITC, EMIT and CLS.

: EMITC ( c -- ) \ Send any byte to the selected stream.
  (EMITC) ;

: EMIT ( c -- ) \ Print a character. Most control codes are dropped.
  (?EMIT) ?DUP IF  EMITC  1 OUT +!  THEN ;

: CLS ( -- ) \ Clear the screen.
  (CLS) ;

: CR ( -- ) \ Start a new line.
  13 EMIT ;

: SPACE ( -- ) \ Print a blank.
  BL EMIT ;

: SPACES ( n -- ) \ Print n blanks, if n is positive.
  0 MAX 0 ?DO SPACE LOOP ;

: TYPE ( a u -- ) \ Print a string.
  BOUNDS ?DO I C@ EMIT LOOP ;

: (.") ( -- ) \ Print the string that follows in the thread, and step over it.
  R> COUNT  2DUP + 1+ >R  TYPE ;

: <# ( -- ) \ Start a pictured number.
  PAD HLD ! ;

: #> ( d -- a u ) \ End a pictured number, and give its text.
  2DROP HLD @ PAD OVER - ;

: SIGN ( n -- ) \ Put a minus sign in front of the pictured number if n is negative.
  0< IF [CHAR] - HOLD THEN ;

: D.R ( d width -- ) \ Print a double at the right of a field.
  >R  TUCK DABS <# #S ROT SIGN #>  R> OVER - SPACES TYPE ;

: D. ( d -- ) \ Print a double and a blank.
  0 D.R SPACE ;

: .R ( n width -- ) \ Print a number at the right of a field.
  >R S>D R> D.R ;

: . ( n -- ) \ Print a number and a blank.
  S>D D. ;

: U. ( u -- ) \ Print a number without sign, and a blank.
  0 D. ;

: ? ( a -- ) \ Print the number at a.
  @ . ;

: ID. ( nfa -- ) \ Print a word's name and a blank.
  [ LABEL HEAP_HEADERS ] [IF] ?>HEAP [THEN]
  COUNT $1F AND BOUNDS ?DO I C@ $7F AND EMIT LOOP SPACE ;

CREATE DEVICE ( -- a ) \ Holds the stream last selected.
  2 ,

SELDOM

: SELECT ( stream -- ) \ Send output to a stream: 2 is the screen, 3 the printer, 4 to 15 BASIC's own.
  15 OVER U<  OVER CELLS LABEL sys_streams + @ 0= OR  5 ?ERROR
  DUP DEVICE !  LABEL rom_select (ROM) ;

: VIDEO ( -- ) \ Send output to the screen.
  2 SELECT ;

OFTEN
