\ Printing and keys.

: INVV ( -- ) \ Print in inverse video from now on.
  20 EMITC 1 EMITC ;

: TRUV ( -- ) \ Print in true video from now on.
  20 EMITC 0 EMITC ;

NEEDS INVV  NEEDS TRUV
: MARK ( a u -- ) \ Print a string in inverse video.
  INVV TYPE TRUV ;

: PAGE ( -- ) \ Clear the screen.
  CLS ;

NEEDS MOVE  NEEDS (?ROOM)
: >TYPE ( a u -- ) \ Copy a string to PAD and print it from there.
  DUP (?ROOM)  TUCK PAD SWAP MOVE  PAD SWAP TYPE ;

CREATE (BARS) ( -- a )
  CHAR | C,  CHAR / C,  CHAR - C,  CHAR \ C,
: SHOW-PROGRESS ( n -- ) \ Show step n of a turning bar, and leave the cursor on it.
  3 AND (BARS) + C@ EMITC  8 EMITC ;

: EXPECT ( a n -- ) \ Read a line of up to n characters to a; SPAN holds its length.
  ACCEPT DROP ;

: WAIT-KEY ( -- ) \ Wait until no key is down, and then for a new press, which is discarded.
  BEGIN $FE P@ $1F AND $1F = UNTIL
  $5C3B C@ $DF AND $5C3B C!  \ bit 5 of FLAGS says that an earlier key is waiting
  KEY DROP ;

: ?ESCAPE ( -- f ) \ True while EDIT, that is CAPS SHIFT and 1, is held down.
  $FEFE P@ $F7FE P@ OR 1 AND 0= ;
