\ Loading a library word at any moment, for the standard dialect. Such words go into (LIBRARY), so that they
\ hide none of the program's, and the word being defined stays the newest of its own list.

NEEDS (LOOK-UP)  NEEDS (CATCHING?)  NEEDS (KEEPING-WINDOW)  NEEDS (>HERE)  NEEDS WORDLIST  NEEDS STD-CREATE
WORDLIST CONSTANT (LIBRARY) ( -- wid )
\ The program's CONTEXT and CURRENT while a library loads; else the first cell is 0.
CREATE (SET-ASIDE) ( -- a )
  0 , 0 ,
: (IN-LIBRARY?) ( -- f )
  (SET-ASIDE) @ (LIB#) @ OR ;
: (LEAVE-LIBRARY) ( -- )
  (SET-ASIDE) @ IF (SET-ASIDE) 2@ CONTEXT 2! THEN  0 (SET-ASIDE) ! ;
: (AS-LIBRARY) ( "name" -- )
  CONTEXT 2@ (SET-ASIDE) 2!  (LIBRARY) DUP CONTEXT 2!  NEEDS  (LEAVE-LIBRARY) ;
\ Packages say FORTH DEFINITIONS.
: (LIBRARY'S-FORTH) ( body -- )
  DROP (SET-ASIDE) @ IF (LIBRARY) ELSE FORTH-WORDLIST THEN CONTEXT ! ;
' FORTH (INTERCEPT)
\ The name to load, in both its forms: a counted string that starts with STD-, and a zero after it.
CREATE (WANTED) ( -- a )
  ," STD-" 31 ALLOT
: (WANT) ( a -- )
  COUNT 31 MIN  DUP 4 + (WANTED) C!  (WANTED) 5 + SWAP CMOVE  0 (WANTED) COUNT + C! ;
\ NEEDS reads the name as if it had been typed. Error 43, that there is no such file, is exception -299.
: (FETCH) ( text -- )
  TIB @ >R  BLK @ >R  >IN @ >R  TIB !  0 BLK !  0 >IN !
  [ ' (AS-LIBRARY) ] LITERAL  WARNING @ >R 1 WARNING !  CATCH  R> WARNING !
  R> >IN !  R> BLK !  R> TIB !
  DUP -299 = IF DROP 0 THEN  ?DUP IF -256 SWAP - ERROR THEN ;
\ The newest word is hidden from its colon to its semicolon. After an error it stays so, but CSP is cleared.
: (DEFINING?) ( -- f )
  CSP @ 0= 0= CURRENT @ @ AND DUP IF DROP LATEST C@ $20 AND THEN  STATE @ OR ;
\ The definition branches over the library. Its DO and ?DO- only carry the kernel's list of LEAVEs across,
\ which a colon empties.
: (FETCH-AROUND) ( text -- )
  HERE >R  STATE @ >R  CSP @ >R  (LIBRARY) @ >R
  ] COMPILE BRANCH 0 ,  [COMPILE] DO 2DROP >R  [COMPILE] [  (FETCH)
  ] [COMPILE] DO DROP NIP R> SWAP ?DO-
  R> (LIBRARY) @ =  R> CSP !  R> STATE !
  IF R> DP ! ELSE R> CELL+ HERE OVER - SWAP ! THEN ;
\ The header of a CREATE word that cannot grow since a library has been laid after it, or 0; and HERE.
CREATE (SPLIT) ( -- a )
  0 , 0 ,
: (FETCH-BETWEEN) ( text -- )
  (LIBRARY) @ >R  (FETCH)
  R> (LIBRARY) @ -  CURRENT @ @ AND IF  HERE  LATEST PFA (LAST-TABLE) @ = CURRENT @ @ AND  (SPLIT) 2!  THEN ;
: (FETCH-ANYWHERE) ( text -- )
  (DEFINING?) IF (FETCH-AROUND) ELSE (FETCH-BETWEEN) THEN ;
: (LOAD-WANTED) ( offset -- ) \ Load the name at an offset in (WANTED) if it can be found, and lay it at HERE again.
  (WANTED) +  [ ' (FETCH-ANYWHERE) ] LITERAL (KEEPING-WINDOW)
  (WANTED) 5 + (WANTED) C@ 4 - (>HERE) DROP ;
