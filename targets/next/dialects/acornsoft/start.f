\ Entering, restarting and leaving the dialect.

PRIVATE
VARIABLE ACTIVE ( -- a )
CREATE NUCLEUS-END ( -- a )  0 , 0 ,  \ the first header and address of programs

: SELECT-DIALECT ( -- )  DIALECT CONTEXT ! DEFINITIONS ;

\ The kernel's ABORT runs this where it once ran AUTOEXEC.
: AFTER-ABORT ( -- )  0 IN-LIBRARY !  -1 WARNING !  SELECT-DIALECT ;
' AFTER-ABORT ' ABORT >BODY 13 CELLS + PATCH

\ Stands in for FLUSH at the head of BYE. A standalone program has no block file to write to.
: FINISH ( -- )  STOP-SOUND STOP-GRAPHICS  BLK-FH @ IF ITS SAVE-BUFFERS THEN  FLUSH ;
' FINISH ' BYE >BODY PATCH

\ The kernel's ring of buffers changes size, so it starts afresh.
: CHANGE-OVER ( -- )
  FLUSH SWAP-PATCHES EMPTY-BUFFERS  FIRST @ DUP USED ! PREV !  ACTIVE @ 0= ACTIVE ! ;

: TAKE-OVER ( -- )  ACTIVE @ 0= IF CHANGE-OVER ITS INITBUF THEN  SELECT-DIALECT ;

: SEAL ( -- )  DIALECT @ LAST-HEADER !  HP@ HERE NUCLEUS-END 2!  HERE FENCE ! ;

PUBLIC
VARIABLE CHANNEL ( -- a ) \ Holds the channel of the file that OPEN opened last.

: VFORTH ( -- ) \ Go back to vForth, until ACORNSOFT.
  ACTIVE @ IF FINISH CHANGE-OVER THEN  [COMPILE] FORTH DEFINITIONS ;

: (WARM) ( -- ) \ Select decimal and FORTH, and return to the keyboard.
  DECIMAL AFTER-ABORT QUIT ;
: WARM ( -- ) \ Empty the stacks, and restart with the dictionary as it is.
  S0 @ SP!  CR ." Acornsoft FORTH dialect"  (WARM) ;
: COLD ( -- ) \ Remove every program, and restart.
  INITVECS  0 ITS OFFSET !  0 ITS WARNING !  INITBUF
  NUCLEUS-END 2@ DUP FENCE ! CUT-BACK  ITS WARM ;
OURS COLD ALIAS START ( -- ) \ The same as COLD.

: 79-STANDARD ( -- ) \ Its presence says that the FORTH-79 required word set is there.
  ;
PRIVATE
