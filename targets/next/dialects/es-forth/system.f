\ Entering, restarting and leaving the dialect, and reaching vForth's library from it.

: VFORTH ( -- ) \ Go back to vForth's own words. ES-FORTH returns.
  [COMPILE] FORTH DEFINITIONS ;

: (PEEK) ( "name" -- xt count true | false )  BLK @ >R >IN @ >R  -FIND  R> >IN ! R> BLK ! ;

\ The file is tried first, so that a wrong name fails while the dialect is still selected.
: NEEDS ( "name" -- ) \ Load a word from vForth's library, which is compiled with vForth's meanings.
  (PEEK) IF  2DROP BL WORD DROP EXIT  THEN
  HERE NEEDS-W 32 CMOVE  HERE C@ 31 MIN NEEDS-W C!  NEEDS-W MAP-FN
  NEEDS-INC NEEDS/ IF  DROP NEEDS-LIB NEEDS/ 43 ?ERROR  THEN  F_CLOSE DROP
  CONTEXT 2@ >R >R  VFORTH NEEDS  R> R> CONTEXT 2! ;

\ The kernel's ABORT selects vForth, and then runs its fourteenth cell.
' ABORT >BODY 13 CELLS + CONSTANT (ABORT-CELL) ( -- a )
: (RE-ENTER) ( -- )  [ ' NOOP ] LITERAL (ABORT-CELL) !  ES-FORTH ;
: ABORT ( -- ) \ Empty both stacks, go back to decimal, drive 0 and FORTH, and QUIT.
  (UNDIVERT)  0 OFFSET !  [ ' (RE-ENTER) ] LITERAL (ABORT-CELL) !  ABORT ;

: (HIDE-PLAYERS) ( -- )
  (PM-RAM) @ IF  $15 REG@ %10111100 AND $15 REG!  0 (PM-RAM) !  THEN ;
: (DROP-FONT) ( -- )  (USER-FONT) @ IF  ATARI 0 (USER-FONT) !  THEN ;
: (RESET) ( -- )
  (UNDIVERT)  8 1 DO I CLOSE LOOP  (SILENCE) (CONSOLE-ONLY) (UNPAINT) (HIDE-PLAYERS) (DROP-FONT) ;

: BYE ( -- ) \ Give back the screen, the sound chips and the files, and return to BASIC.
  (RESET) BYE ;

\ (SEAL) moves this marker's place to the end of the dialect.
MARKER (CUT-BACK) ( -- )
: (SEAL) ( -- )  HP@ HERE [ ' (CUT-BACK) >BODY ] LITERAL 2! ;

: COLD ( -- ) \ Remove every word defined since the dialect was loaded, and start again.
  (RESET) EMPTY-BUFFERS [COMPILE] (CUT-BACK)  0 OFFSET !  DECIMAL ES-FORTH  S0 @ SP!  QUIT ;
