\ The large file editor. Outside it, pages are held only for a text that has not been saved.

FORTH DEFINITIONS
NEEDS LED-FILES  NEEDS (FILE-NAME)  NEEDS (VEIL)

EDITING DEFINITIONS

\ The row of the text at the top of the page.
VARIABLE TOP-ROW ( -- a )
VARIABLE UNSAVED ( -- a )
\ True once the text could not be read again, which ends the editing.
VARIABLE TEXT-LOST ( -- a )
0 UNSAVED !  0 TOP-ROW !

: .FILE-STATE ( -- )
  0 60 PRINT-AT  #ROWS @ 5 .R ."  rows "
  UNSAVED @ IF ." changed " ELSE 8 SPACES THEN  INVV ."  led " TRUV ;
: .FILE-NAME ( -- )
  TEXT-PATH (ZCOUNT) DUP 59 - 0 MAX /STRING .GLYPHS  .FILE-STATE ;

: TOP-LINE ( -- n )
  TOP-ROW @ 1+ ;
: VIEW-ROW ( row -- a )
  TOP-ROW @ + DUP #ROWS @ < IF MAP-ROW ELSE DROP SPARE-ROW DUP C/ROW BLANK THEN ;
: CHANGE-ROW ( row -- a )
  TOP-ROW @ +  DUP 1+ EXTEND-TEXT  -1 UNSAVED !  MAP-ROW ;
: SHIFT-ROWS ( row -- )
  TOP-ROW @ + INSERT-ROW  -1 UNSAVED ! ;
: DELETE-ROW ( row -- )
  TOP-ROW @ +  DUP #ROWS @ < IF -1 UNSAVED ! THEN  REMOVE-ROW ;
: FOLD-IF-FULL ( -- )
  AT-ROW @ VIEW-ROW C/ROW + 1- C@ BL = IF EXIT THEN
  AT-ROW @ TOP-ROW @ + FOLD-ROW  -1 UNSAVED !  .ROWS
  AT-COLUMN @ FOLD-COLUMN - DUP 0< IF DROP ELSE 1 STEP-ROW THEN ;

\ The cursor can reach the row after the last, where a new line may start.
: SHOW-ROW ( n -- row )
  0 MAX  #ROWS @ MIN  MAX-ROWS 1- MIN  L/SCR /MOD L/SCR * TOP-ROW ! ;
: NEXT-ROWS ( n -- f )
  TOP-ROW @ SWAP L/SCR * OVER + SHOW-ROW DROP  TOP-ROW @ - ;
: TURN-ROWS ( n -- )
  NEXT-ROWS DROP GO-HOME ;
: GO-TO-ROW ( n -- )
  GO-HOME  1- SHOW-ROW AT-ROW ! ;

: MAY-DROP? ( -- f )
  ." Drop the changes? (y/N) "  ANSWER [CHAR] Y = ;
: READ-AGAIN ( -- )
  0 UNSAVED !  -1 TEXT-LOST !  READ-TEXT  0 TEXT-LOST !  TOP-ROW @ SHOW-ROW DROP ;
: UNDO-CHANGES ( -- )
  UNSAVED @ IF  MAY-DROP? IF READ-AGAIN THEN  THEN ;
: SAVE-CHANGES ( -- )
  -1 UNSAVED !  SAVE-TEXT  0 UNSAVED ! ;

CREATE FILE-METHODS ( -- a )
  ' C/ROW ,  ' .FILE-NAME ,  ' TOP-LINE ,  ' VIEW-ROW ,  ' CHANGE-ROW ,
  ' SHIFT-ROWS ,  ' DELETE-ROW ,  ' FOLD-IF-FULL ,
  ' NEXT-ROWS ,  ' TURN-ROWS ,  ' GO-TO-ROW ,  ' UNDO-CHANGES ,  ' SAVE-CHANGES ,

: GUARDED-KEY ( -- quit? )
  .FILE-STATE  ['] ONE-KEY ATTEMPT ?DUP IF
    TEXT-LOST @ IF EXIT THEN
    NOTICE ." Not done: " MESSAGE  0
  THEN ;
: EDIT-TEXT ( -- )
  FILE-METHODS 6 OPEN-EDITOR  BEGIN GUARDED-KEY ?DUP UNTIL  -ROT CLOSE-EDITOR
  TEXT-LOST @ AND DUP ?FAIL
  UNSAVED @ IF ." Not saved. LED-SAVE writes the text, and LED-EDIT goes on." CR THEN ;
: KEEP-TEXT ( -- )
  -1 UNSAVED ! ;

: READ-THEN ( xt -- )
  UNSAVED @ 0= IF READ-AGAIN THEN  EXECUTE ;
\ Runs xt with the text in memory, then gives back what is no longer needed.
: WITH-TEXT ( xt -- )
  ?WORKSPACE  TEXT-PATH C@ 0= 43 ?ERROR
  MMU7@ SWAP ['] READ-THEN ATTEMPT DUP IF NIP THEN  SWAP MMU7!
  UNSAVED @ 0= IF RETURN-PAGES THEN  DUP ?ERROR ;

: PARSE-PATH ( "name" -- path )
  ?WORKSPACE (FILE-NAME) FULL-PATH ;

FORTH DEFINITIONS

: LED-EDIT ( -- ) \ Go on editing the file that LED last had, with any changes that are not saved.
  EDITING  ['] EDIT-TEXT WITH-TEXT ;

: LED-SAVE ( -- ) \ Write LED's text to its file. If that fails, the old file and the text both stay.
  EDITING  ['] SAVE-CHANGES WITH-TEXT ;

\ The text has to come from the old name, and reading it uses the place where the new one is made.
: LED-FILE ( "name" -- ) \ Name the file that LED's text will be written to.
  EDITING  PARSE-PATH
  TEXT-PATH C@ IF  ['] KEEP-TEXT WITH-TEXT  DROP HERE 1+ FULL-PATH  THEN  TEXT-PATH! ;

: LED ( "name" -- ) \ Edit a text file of up to 17,568 lines, or start a new one. After the EDIT key, W writes and Q quits.
  EDITING  PARSE-PATH
  UNSAVED @ IF  CR BASE-NAME (ZCOUNT) TYPE ." : " MAY-DROP? CR 0= IF DROP EXIT THEN  THEN
  TEXT-PATH!  0 UNSAVED !  0 TOP-ROW !  GO-HOME  LED-EDIT ;

\ NextZXOS would keep the pages of an unsaved text reserved until the next reset.
' BYE (VEIL)
: BYE ( -- )
  EDITING  RETURN-PAGES  0 UNSAVED !  [ DUP , ] ;
(VEIL) DROP

FORTH
