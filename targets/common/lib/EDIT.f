\ The full-screen editor for screens. It changes the block buffers in place.

FORTH DEFINITIONS
NEEDS PAGE-EDITOR

EDITING DEFINITIONS

: .SCREEN# ( -- )
  ." Screen # " SCR ?  0 C/L 6 - PRINT-AT  INVV ."  edit " TRUV ;

: CHANGE-LINE ( row -- a )
  LINE UPDATE ;
: BLANK-LINE ( row -- )
  CHANGE-LINE C/L BLANK ;
: OPEN-LINE ( row -- )
  L/SCR 1- BEGIN 2DUP < WHILE  DUP 1- LINE OVER -MOVE  1-  REPEAT
  DROP BLANK-LINE ;
: CLOSE-LINE ( row -- )
  L/SCR 1- TUCK SWAP ?DO  I 1+ LINE I -MOVE  LOOP  BLANK-LINE ;

: PICK-SCREEN ( n -- )
  1 MAX  #SEC B/SCR - 1+ B/SCR / MIN  SCR ! ;
: GO-TO-SCREEN ( n -- )
  PICK-SCREEN GO-HOME ;
: TURN-SCREEN ( n -- )
  SCR @ + GO-TO-SCREEN ;
: STAY ( n -- false )
  DROP 0 ;

\ A buffer whose number is 0 is free, so its block is read afresh.
: REREAD-SCREEN ( -- )
  SCR @ B/SCR * B/SCR BOUNDS DO  0 I BLOCK CELL- !  LOOP ;

CREATE SCREEN-METHODS ( -- a )
  ' C/L ,  ' .SCREEN# ,  ' 0 ,  ' LINE ,  ' CHANGE-LINE ,
  ' OPEN-LINE ,  ' CLOSE-LINE ,  ' NOOP ,
  ' STAY ,  ' TURN-SCREEN ,  ' GO-TO-SCREEN ,  ' REREAD-SCREEN ,  ' FLUSH ,

FORTH DEFINITIONS

\ A screen that cannot be read is reported before the display changes.
: EDIT ( -- ) \ Edit the current screen, the one last listed. The EDIT key and then Q ends it.
  EDITING  C/L (?ROOM)  SCR @ GO-TO-SCREEN  0 LINE DROP
  SCREEN-METHODS 8 OPEN-EDITOR  BEGIN ONE-KEY UNTIL  CLOSE-EDITOR ;

FORTH
