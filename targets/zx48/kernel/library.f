\ NEEDS on the 48K: a file on drive 1, or else the library's screens. Several short words share a
\ screen, so each is known by its line, counted from screen 0, and ends with EXIT.
\
\ The index has INDEX_SCREENS screens of pairs such as "DUMP #1234". The sum of a name's capitals picks one.

| : GO-TO-LINE ( line -- )  L/SCR /MOD BLK !  C/L * >IN ! ;

| : LOAD-LINE ( line -- )
  ?NESTING  BLK @ >R >IN @ >R  GO-TO-LINE INTERPRET  R> >IN ! R> BLK ! ;

: (NEEDS) ( line "name" -- ) \ Load the library from a line, counted from screen 0, unless the word is defined.
  -FIND IF  2DROP DROP  ELSE LOAD-LINE THEN ;

| : INDEX-SCREEN ( -- screen )
  0 NEEDS-W COUNT BOUNDS ?DO  I C@ UPPER +  LOOP  LABEL INDEX_SCREENS MOD LABEL INDEX_SCREEN + ;

\ The # keeps other people's screens from passing for an index.
| : SCAN-INDEX ( -- line | 0 )
  BEGIN BL WORD NAME? WHILE
    (HERE) NEEDS-W DUP C@ 1+ (COMPARE)  CHAR [CHAR] # - OR 0= IF  (HERE) NUMBER DROP EXIT  THEN
  REPEAT 0 ;

| : LOOK-UP ( -- line | 0 )
  BLK @ >IN @  INDEX-SCREEN BLK ! 0 >IN !  SCAN-INDEX  -ROT >IN ! BLK ! ;

| : DRIVE-1? ( -- f )  DISK? IF  RECORD 0 CACHED ! 1 1 $44 GDOS NO-DISK?  ELSE 1 ABSENT? THEN 0= ;

\ The word at HERE is the name, and becomes the file's name for a moment.
| : OWN-FILE ( -- fh failed? )
  DRIVE-1? IF  $662E (HERE) COUNT + !  (HERE) COUNT 2+ (OPEN)  ELSE 0 -1 THEN ;  \ ".f"

| : NEEDS-F ( -- )
  OWN-FILE 0= IF  F_INCLUDE EXIT  THEN
  DROP LOOK-UP  NEEDS-W (HERE) 32 CMOVE  DUP 0= 43 ?ERROR  LOAD-LINE ;
