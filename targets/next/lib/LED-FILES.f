\ Reading LED's text from its file, and writing it back. Failures go to ATTEMPT, and BREAK is not looked at.

FORTH DEFINITIONS
NEEDS LED-PAGES  NEEDS [']  NEEDS /STRING  NEEDS (ZCOUNT)
NEEDS (WRITE-FILE)  NEEDS F_UNLINK  NEEDS F_RENAME  NEEDS F_GETCWD

EDITING DEFINITIONS

\ Free memory past SPARE-ROW holds a piece of the file, and a second name.
512 CONSTANT /PIECE ( -- n )
: PIECE ( -- a )
  SPARE-ROW C/ROW + ;
: DRAFT-NAME ( -- a )
  PIECE /PIECE + ;
: ?WORKSPACE ( -- )
  DRAFT-NAME PAD - 352 + (?ROOM) ;

\ The name

\ A full path, so that CD cannot send the text to another file. It ends with a zero byte.
240 CONSTANT MAX-PATH ( -- n )
CREATE TEXT-PATH ( -- a )
  0 C,  MAX-PATH ALLOT

: SEPARATOR? ( c -- f )
  DUP [CHAR] / =  OVER [CHAR] \ = OR  SWAP [CHAR] : = OR ;
: ROOTED? ( name -- f )
  DUP C@ SEPARATOR?  SWAP 1+ C@ [CHAR] : = OR ;
: APPEND-NAME ( name path -- )
  (ZCOUNT) +  SWAP (ZCOUNT) 1+ ROT SWAP CMOVE ;
\ The path is made in PIECE, and the old one stays if there is an error.
: FULL-PATH ( name -- path )
  DUP C@ 0= 43 ?ERROR  0 PIECE C!
  DUP ROOTED? 0= IF PIECE F_GETCWD 44 ?ERROR THEN
  PIECE APPEND-NAME  PIECE DUP (ZCOUNT) NIP MAX-PATH > 37 ?ERROR ;
: TEXT-PATH! ( path -- )
  0 TEXT-PATH C!  TEXT-PATH APPEND-NAME ;
: BASE-NAME ( -- a )
  TEXT-PATH DUP (ZCOUNT) BOUNDS ?DO  I C@ SEPARATOR? IF DROP I 1+ THEN  LOOP ;

\ Saving makes a new file, which must keep the capitals and small letters of the old one.
: MATCH-CASE ( -- )
  TEXT-PATH PIECE BASE-NAME TEXT-PATH -  2DUP + [CHAR] . SWAP !  CMOVE
  PIECE F_OPENDIR IF DROP EXIT THEN >R
  PIECE BASE-NAME R@ F_READDIR 0= AND IF
    PIECE 1+ (ZCOUNT) DUP BASE-NAME (ZCOUNT) NIP = AND  BASE-NAME SWAP CMOVE
  THEN  R> F_CLOSE DROP ;

VARIABLE TEXT-FILE ( -- a )
\ Error 5 from NextZXOS is "no such file".
: OPEN-TEXT ( mode -- exists? )
  TEXT-PATH 0 ROT F_OPEN IF  5 - 41 ?FAIL  0  ELSE  TEXT-FILE !  -1  THEN ;
: CLOSE-TEXT ( -- failed? )
  TEXT-FILE @ F_CLOSE ;

\ Reading

\ The file's first line end, as a counted string. All lines are written with it.
CREATE LINE-END ( -- a )
  3 ALLOT
\ The line ends so far, the length of the last row or -1 between lines, and the byte before.
VARIABLE #ENDS ( -- a )
VARIABLE ROW-FILL ( -- a )
VARIABLE LAST-BYTE ( -- a )

\ How many characters come before the first CR or LF.
CODE TO-LINE-END ( a u -- u' )
  EXX  POP BC|  POP HL|  LDX DE| 0 NN,
  HERE  LD A'| B|  ORA C|  JRF Z'| HOLDPLACE
    LD A'| (HL)|  CPN 13 N,  JRF Z'| HOLDPLACE  CPN 10 N,  JRF Z'| HOLDPLACE
    INCX HL|  INCX DE|  DECX BC|  JP 3 PICK AA,
  HERE DISP,  HERE DISP,  HERE DISP,  DROP
  PUSH DE|  EXX  NEXT C;

: START-LINE ( -- )
  ROW-FILL @ 0< IF  #ROWS @ 1+ EXTEND-TEXT  0 ROW-FILL !  THEN ;
: TAKE-TEXT ( a u -- u' )
  START-LINE
  ROW-FILL @ C/ROW = IF  #ROWS @ 1- FOLD-ROW  FOLD-COLUMN NEGATE ROW-FILL +!  THEN
  C/ROW ROW-FILL @ - MIN  TUCK #ROWS @ 1- MAP-ROW ROW-FILL @ + SWAP CMOVE
  DUP ROW-FILL +!  0 LAST-BYTE ! ;
: TAKE-LINE-END ( c -- )
  DUP 10 = LAST-BYTE @ 13 = AND 0= IF  START-LINE  -1 ROW-FILL !  1 #ENDS +!  THEN
  #ENDS @ 1 = IF
    DUP LAST-BYTE @ IF 2 ELSE 1 THEN  DUP LINE-END C!  LINE-END + C!
  THEN  LAST-BYTE ! ;
: TAKE-PIECE ( a u -- )
  BEGIN DUP WHILE
    2DUP TO-LINE-END ?DUP IF  2 PICK SWAP TAKE-TEXT  ELSE  OVER C@ TAKE-LINE-END 1  THEN
    /STRING
  REPEAT 2DROP ;
: READ-PIECES ( -- )
  BEGIN  PIECE DUP /PIECE TEXT-FILE @ F_READ 46 ?FAIL  DUP WHILE TAKE-PIECE REPEAT 2DROP ;

\ A missing file is an empty text. Half a file is no text at all, or it could be saved over the whole.
: READ-TEXT ( -- )
  RETURN-PAGES  0 #ENDS !  -1 ROW-FILL !  0 LAST-BYTE !
  1 LINE-END C!  10 LINE-END 1+ C!
  1 OPEN-TEXT IF
    ['] READ-PIECES ATTEMPT  CLOSE-TEXT DROP  DUP IF RETURN-PAGES THEN  DUP ?FAIL
  THEN ;

\ Writing

VARIABLE PIECE-FILL ( -- a )
: WRITE-PIECE ( -- )
  PIECE PIECE-FILL @ TEXT-FILE @ (WRITE-FILE) 47 ?FAIL  0 PIECE-FILL ! ;
: PUT-TEXT ( a u -- )
  DUP PIECE-FILL @ + /PIECE > IF WRITE-PIECE THEN
  TUCK PIECE PIECE-FILL @ + SWAP CMOVE  PIECE-FILL +! ;

\ As -TRAILING, for u from 1 to 255, but fast enough for a whole file.
CODE TRIM-ROW ( a u -- a u' )
  EXX  POP BC|  POP HL|  PUSH HL|  ADDHL BC|  LDN A'| BL N,
  HERE  DECX HL|  CPA (HL)|  JRF NZ'| HOLDPLACE
    DEC C'|  JPF NZ| SWAP AA,
  HERE DISP,  PUSH BC|  EXX  NEXT C;

: PUT-ROW ( n -- )
  MAP-ROW C/ROW TRIM-ROW
  DUP IF  2DUP + 1- C@ JOINED = IF 1- PUT-TEXT EXIT THEN  THEN
  PUT-TEXT  LINE-END COUNT PUT-TEXT ;
: PUT-ROWS ( -- )
  0 PIECE-FILL !  #ROWS @ 0 ?DO I PUT-ROW LOOP  WRITE-PIECE ;

\ The draft is the first of NAME.~0 to NAME.~9 that is free: an older one may be someone's only copy.
: OPEN-DRAFT ( -- )
  10 0 DO
    0 DRAFT-NAME C!  TEXT-PATH DRAFT-NAME APPEND-NAME
    DRAFT-NAME (ZCOUNT) +  [CHAR] . OVER C!  [CHAR] ~ OVER 1+ C!  I [CHAR] 0 + SWAP 2+ !
    DRAFT-NAME 0 $06 F_OPEN 0= IF  TEXT-FILE !  R> R> 2DROP EXIT  THEN DROP
  LOOP  -1 41 ?FAIL ;
: ?ABANDON ( failed? -- )
  IF  DRAFT-NAME F_UNLINK DROP  -1 47 ?FAIL  THEN ;

\ The old file goes only when the draft is whole, so the card always holds one or the other.
: SAVE-TEXT ( -- )
  2 OPEN-TEXT DUP IF  CLOSE-TEXT DROP  MATCH-CASE  THEN
  OPEN-DRAFT  ['] PUT-ROWS ATTEMPT  CLOSE-TEXT OR ?ABANDON
  IF TEXT-PATH F_UNLINK ?ABANDON THEN
  DRAFT-NAME TEXT-PATH F_RENAME 44 ?FAIL ;

FORTH DEFINITIONS
