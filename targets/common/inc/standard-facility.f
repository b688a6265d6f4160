\ Forth 2012's Facility word set.

: FORM ( -- rows columns ) \ The size of the screen in characters.
  22 32 ;

\ A place off the screen would be an error in the ROM, which returns to BASIC.
NEEDS FORM
: AT-XY ( column row -- ) \ Move the cursor; 0 0 is the top left. A place off the screen counts as its edge.
  FORM >R  22 EMITC  1- MIN 0 MAX EMITC  R> 1- MIN 0 MAX EMITC ;

: KEY? ( -- f ) \ True if a key has been pressed, so that KEY will not wait.
  $5C3B C@ $20 AND 0> ;

-1 CONSTANT EMIT? ( -- true ) \ True, since the screen is always ready.

NEEDS KEY?
: EKEY ( -- x ) \ Wait for a key, which may be a cursor key.
  KEY ;
: EKEY? ( -- f ) \ True if EKEY will not wait.
  KEY? ;
: EKEY>FKEY ( x -- u f ) \ True for a key that moves or deletes; u is then one of the K- constants.
  DUP 8 - 5 U<  OVER 4 - 2 U< OR ;
: EKEY>CHAR ( x -- c true | x false ) \ True for any other key.
  EKEY>FKEY 0= ;

8 CONSTANT K-LEFT ( -- u ) \ The cursor key that points left.
9 CONSTANT K-RIGHT ( -- u ) \ The cursor key that points right.
10 CONSTANT K-DOWN ( -- u ) \ The cursor key that points down.
11 CONSTANT K-UP ( -- u ) \ The cursor key that points up.
12 CONSTANT K-DELETE ( -- u ) \ The DELETE key.
4 CONSTANT K-PRIOR ( -- u ) \ TRUE VIDEO, which stands for page up.
5 CONSTANT K-NEXT ( -- u ) \ INVERSE VIDEO, which stands for page down.

$101 CONSTANT K-F1 ( -- u ) \ A key that the Spectrum lacks.
$102 CONSTANT K-F2 ( -- u ) \ A key that the Spectrum lacks.
$103 CONSTANT K-F3 ( -- u ) \ A key that the Spectrum lacks.
$104 CONSTANT K-F4 ( -- u ) \ A key that the Spectrum lacks.
$105 CONSTANT K-F5 ( -- u ) \ A key that the Spectrum lacks.
$106 CONSTANT K-F6 ( -- u ) \ A key that the Spectrum lacks.
$107 CONSTANT K-F7 ( -- u ) \ A key that the Spectrum lacks.
$108 CONSTANT K-F8 ( -- u ) \ A key that the Spectrum lacks.
$109 CONSTANT K-F9 ( -- u ) \ A key that the Spectrum lacks.
$10A CONSTANT K-F10 ( -- u ) \ A key that the Spectrum lacks.
$10B CONSTANT K-F11 ( -- u ) \ A key that the Spectrum lacks.
$10C CONSTANT K-F12 ( -- u ) \ A key that the Spectrum lacks.
$10D CONSTANT K-HOME ( -- u ) \ A key that the Spectrum lacks.
$10E CONSTANT K-END ( -- u ) \ A key that the Spectrum lacks.
$10F CONSTANT K-INSERT ( -- u ) \ A key that the Spectrum lacks.
$1000 CONSTANT K-SHIFT-MASK ( -- u ) \ A bit that EKEY never sets.
$2000 CONSTANT K-CTRL-MASK ( -- u ) \ A bit that EKEY never sets.
$4000 CONSTANT K-ALT-MASK ( -- u ) \ A bit that EKEY never sets.

: BEGIN-STRUCTURE ( "name" -- a 0 ) \ Define a word that will give the size of the fields that follow.
  0 CONSTANT  HERE CELL- 0 ;
: END-STRUCTURE ( a size -- ) \ End the fields that BEGIN-STRUCTURE began.
  SWAP ! ;

NEEDS +FIELD  NEEDS ALIGNED
: FIELD: ( n1 "name" -- n2 ) \ Define a field of one cell, at an aligned offset.
  ALIGNED 2 +FIELD ;

NEEDS +FIELD
: CFIELD: ( n1 "name" -- n2 ) \ Define a field of one character.
  1 +FIELD ;

\ An interrupt may come between the two halves of FRAMES.
: (FRAME-COUNT) ( -- ud ) \ The frames since the Spectrum was switched on.
  BEGIN  $5C78 @ $5C7A C@  OVER $5C78 @ - WHILE 2DROP REPEAT ;

NEEDS (FRAME-COUNT)  NEEDS UD*
: UTIME ( -- ud ) \ A count of microseconds that goes up 20,000 a frame, and starts again after 71 minutes.
  (FRAME-COUNT) 20000 UD* ;

NEEDS (FRAME-COUNT)
: (UPTIME) ( -- second minute hour day month year ) \ The time, for a machine that was switched on as 1980 began.
  (FRAME-COUNT) 3000 UM/MOD  SWAP 50 / SWAP  60 /MOD  24 /MOD 1+  1 1980 ;

NEEDS (UPTIME)
: TIME&DATE ( -- second minute hour day month year ) \ The time since the start, counted from 1 January 1980.
  (UPTIME) ;
