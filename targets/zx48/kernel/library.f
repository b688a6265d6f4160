\ NEEDS on the 48K: a file on drive 1, or else the library's screens. Several short words share a
\ screen, so each is known by its line, counted from screen 0, and ends with EXIT.
\
\ The index has INDEX_SCREENS screens of pairs such as "DUMP #1234". The sum of a name's capitals picks one.

| : LOAD-LINE ( line -- )  C/L UM* B/BUF UM/MOD LOAD-FROM ;

: (NEEDS) ( line "name" -- ) \ Load the library from a line, counted from screen 0, unless the word is defined.
  -FIND IF  2DROP DROP  ELSE LOAD-LINE THEN ;

| : INDEX-SCREEN ( -- screen )
  0 NEEDS-W COUNT BOUNDS ?DO  I C@ UPPER +  LOOP  LABEL INDEX_SCREENS MOD LABEL INDEX_SCREEN + ;

\ The # keeps other people's screens from passing for an index.
| : LOOK-UP ( -- line | 0 )
  INPUT@  0 INDEX-SCREEN INPUT!
  BEGIN  NEXT-NAME NAME? DUP WHILE DROP
    (HERE) NEEDS-W DUP C@ 1+ (COMPARE)  CHAR [CHAR] # - OR 0= UNTIL
    (HERE) NUMBER DROP
  THEN  -ROT INPUT! ;

\ The name is at HERE, where ".f" makes it the file's.
| : NEEDS-F ( -- )
  DRIVE-1? IF
    (HERE) COUNT  2DUP + $662E SWAP !  2+ (OPEN) 0= IF  F_INCLUDE EXIT  THEN DROP
  THEN
  LOOK-UP  NEEDS-W (HERE) 32 CMOVE  DUP 0= 43 ?ERROR  LOAD-LINE ;
