\ The editor part: line and string commands on the screen in SCR. R# holds the cursor's place in it.
\ PAD holds a line or the text sought, as a counted string.

: SCREEN ( -- a )  SCR @ ITS BLOCK ;
: ?LINE ( n -- n )  DUP L/SCR U< 0= 23 ITS ?ERROR ;
: ROW ( n -- a )  ?LINE C/L * SCREEN + ;
: ROWS-BELOW ( n -- u )  15 SWAP - C/L * ;

: ERASE-ROW ( n -- )    ROW C/L BLANK ITS UPDATE ;
: HOLD-ROW ( n -- )     C/L (?ROOM)  ROW PAD 1+ C/L CMOVE  C/L PAD C! ;
: REPLACE-ROW ( n -- )  PAD 1+ SWAP ROW C/L CMOVE ITS UPDATE ;
: SPREAD ( n -- )       DUP ROW DUP C/L + 2 PICK ROWS-BELOW CMOVE>  ERASE-ROW ;

: CURSOR-ROW ( -- n )  R# @ C/L / ;
: BEHIND ( -- a u )  CURSOR-ROW ROW  R# @ C/L MOD ;
: AHEAD ( -- a u )   BEHIND TUCK +  C/L ROT - ;
: .CURSOR ( -- )  CR BEHIND TYPE [CHAR] | EMIT AHEAD TYPE SPACE CURSOR-ROW . ;

: SAME? ( a1 a2 u -- f )  -1 SWAP 0 ?DO  2 PICK I + C@ 2 PICK I + C@ - IF DROP 0 LEAVE THEN  LOOP NIP NIP ;
: SEEK ( a1 u1 a2 u2 -- f offset )
  2 PICK OVER - 1+ 0 MAX 0 ?DO
    3 PICK I + 2 PICK 2 PICK SAME? IF  I + NIP NIP NIP 1 SWAP  R> R> 2DROP EXIT  THEN
  LOOP 2DROP NIP 0 SWAP ;

: FIND-NEXT ( -- )
  BEGIN  AHEAD PAD COUNT SEEK R# +!  0= WHILE
    R# @ 1023 > IF  0 R# !  23 ITS ERROR  THEN
  REPEAT ;
: ?PLACE ( n -- n )  DUP 1024 U< 0= 23 ITS ?ERROR ;
\ The cursor stays on the screen, even after text at its very end.
: SHOW ( -- )  R# @ 1023 MIN R# !  .CURSOR ;

: CUT-BEHIND ( u -- )
  DUP 0< 5 ITS ?ERROR  R# @ OVER - ?PLACE R# !
  AHEAD ROT OVER MIN >R  2DUP OVER R@ + -ROT R@ - CMOVE  + R@ - R> BLANK  ITS UPDATE ;

: NEW-SCREEN ( n -- )
  DUP SCR !  ITS BUFFER 1024 BLANK  ITS (UPDATE)  0 R# !  SCR @ ITS LIST ;
: ASK-SCREEN ( -- )
  CR ." 1st screen number? "  PAD 1+ 8 ITS EXPECT
  0 0 PAD (NUMBER) PAD 1+ = 5 ITS ?ERROR DROP NEW-SCREEN  EDITING ;
: SAVED? ( -- f )
  SCR @ ITS LIST ." OK? "  ITS KEY UPPER [CHAR] Y =
  DUP IF  ITS (UPDATE) ITS SAVE-BUFFERS  THEN ;

\ The commands.
EDITING DEFINITIONS (ACORN-INSIDE)

: L ( -- ) \ List the screen.
  SCR @ ITS LIST ;
: P ( n "text" -- ) \ Put the rest of the input on line n.
  1 ITS TEXT REPLACE-ROW ;
: D ( n -- ) \ Delete line n and hold it at PAD. The lines below move up.
  DUP HOLD-ROW  DUP ROW DUP C/L + SWAP ROT ROWS-BELOW CMOVE  15 ERASE-ROW ;
' ERASE-ROW ALIAS E ( n -- ) \ Make line n blank.
' HOLD-ROW ALIAS H ( n -- ) \ Hold line n at PAD.
' REPLACE-ROW ALIAS R ( n -- ) \ Replace line n from PAD.
' SPREAD ALIAS S ( n -- ) \ Open a blank line n. Line 15 is lost.
: I ( n -- ) \ Insert the line at PAD as line n. Line 15 is lost.
  DUP SPREAD REPLACE-ROW ;
: T ( n -- ) \ Print line n, hold it at PAD, and put the cursor at its start.
  DUP HOLD-ROW  C/L * R# !  SHOW ;

: TOP ( -- ) \ Put the cursor at the start of the screen.
  0 R# ! ;
: M ( n -- ) \ Move the cursor n characters, and show it.
  R# @ + ?PLACE R# !  SHOW ;
: N ( -- ) \ Put the cursor after the next occurrence of the text at PAD.
  FIND-NEXT SHOW ;
: F ( "text" -- ) \ Put the cursor after the next occurrence of the rest of the input.
  1 ITS TEXT N ;
: B ( -- ) \ Move the cursor back by the length of the text at PAD.
  PAD C@ NEGATE M ;
' CUT-BEHIND ALIAS DELETE ( n -- ) \ Delete the n characters before the cursor.
: X ( "text" -- ) \ Find and delete the rest of the input.
  1 ITS TEXT FIND-NEXT  PAD C@ CUT-BEHIND SHOW ;
: TILL ( "text" -- ) \ Delete from the cursor to the end of the text, within the line.
  1 ITS TEXT  AHEAD PAD COUNT SEEK SWAP 0= 23 ITS ?ERROR  DUP R# +! CUT-BEHIND SHOW ;
: C ( "text" -- ) \ Insert the rest of the input at the cursor. The end of the line is lost.
  1 ITS TEXT  AHEAD PAD C@ OVER MIN >R  OVER DUP R@ + ROT R@ - CMOVE>
  PAD 1+ SWAP R@ CMOVE  R> R# +!  ITS UPDATE SHOW ;
' SEEK ALIAS MATCH ( a1 n1 a2 n2 -- f offset ) \ Look for the second text in the first; the offset is past it.

: SAVE ( -- ) \ List the screen, and write it if Y is pressed.
  SAVED? DROP ;
: MORE ( -- ) \ SAVE, then start the next screen, blank.
  SAVED? IF SCR @ 1+ NEW-SCREEN THEN ;

PRIVATE
' ASK-SCREEN OURS PROGRAM RUNS
