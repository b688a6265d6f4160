\ The input: a typed line, a line of a file, a block, or a string under EVALUATE.

\ While a file is read BLK holds a number that is no screen's: 1, or -1 on the 48K.
: (LOADING?) ( -- f ) \ True while the input is a screen.
  BLK @ B/SCR < 0= ;

\ EVALUATE keeps the string's own address and length in the two cells before TIB.
NEEDS (LOADING?)
: SOURCE ( -- a u ) \ The text being interpreted.
  (LOADING?) IF (SOURCE) B/BUF EXIT THEN
  BLK @ 0= SOURCE-ID @ -1 = AND IF TIB @ 4 - 2@ EXIT THEN
  (SOURCE) 0 ENCLOSE NIP NIP ;

: PARSE ( c "text<c>" -- a u ) \ Take the input up to the delimiter c, which may come at once.
  (SOURCE) >IN @ +  2DUP C@ = IF NIP 0 1
  ELSE SWAP ENCLOSE ROT DROP TUCK MIN SWAP THEN  >IN +! ;

: PARSE-NAME ( "name" -- a u ) \ Take the next word of the input; u is 0 if there is none.
  BL WORD COUNT SWAP C@ 0= 0= AND  (SOURCE) >IN @ +
  OVER IF DUP 1- C@ BL > 0= + THEN  OVER - SWAP ;

NEEDS (LOADING?)
: REFILL ( -- f ) \ Make the next line or block the input; false if there is none.
  (LOADING?) IF
    BLK @ #SEC U< DUP IF 1 BLK +!  0 >IN ! THEN EXIT THEN
  BLK @ IF (REFILL) EXIT THEN
  SOURCE-ID @ 0= DUP IF CR QUERY THEN ;

NEEDS PARSE-NAME  NEEDS REFILL
: (SKIP-BLANKS) ( -- f ) \ Move to the next word, on a later line if need be; false if there is none.
  BEGIN PARSE-NAME 0= WHILE  DROP REFILL 0= IF 0 EXIT THEN  REPEAT
  (SOURCE) - >IN !  -1 ;

\ The text runs from a copy, because it needs a zero byte after it and may lie in
\ a page that is about to go. The copy lies in free memory, an eighth of the way
\ down from the stack, and below that of an outer EVALUATE.
NEEDS SOURCE
: (COPY-AREA) ( u -- a )
  SP@ DUP PAD - 3 RSHIFT 128 MAX -  TIB @ 4 -  2DUP U< IF SWAP THEN NIP
  2DUP PAD - 128 - DUP 0< -ROT U< 0= OR 2 ?ERROR  SWAP - 1- ;
: EVALUATE ( a u -- ) \ Interpret a string.
  RP@ S0 @ - 32 U< 36 ?ERROR  \ the return stack is nearly full
  SOURCE-ID @ >R  BLK @ >R  >IN @ >R  TIB @ >R
  DUP (COPY-AREA) TIB !  2DUP TIB @ 4 - 2!
  0 OVER TIB @ + C!  TIB @ SWAP CMOVE
  -1 SOURCE-ID !  0 BLK !  0 >IN !  INTERPRET
  R> TIB !  R> >IN !  R> BLK !  R> SOURCE-ID ! ;

\ Without a way to seek in a file, a line is known by its sum and cannot be gone back to.
NEEDS SOURCE  NEEDS CHECKSUM
: (LINE@) ( -- d ) \ A mark for the current line of the included file.
  SOURCE TUCK CHECKSUM ;
: (LINE!) ( d -- failed ) \ Go back to a line that (LINE@) marked.
  (LINE@) DNEGATE D+ OR 0= 0= ;

NEEDS (LOADING?)  NEEDS (LINE@)
: (IN-FILE?) ( -- f )
  BLK @ (LOADING?) 0= AND ;
: SAVE-INPUT ( -- x1 .. x5 5 ) \ Describe the place reached in the input.
  >IN @ BLK @  (IN-FILE?) IF (LINE@) ELSE TIB @ 0 THEN  SOURCE-ID @ 5 ;
: RESTORE-INPUT ( x1 .. xn n -- failed ) \ Go back to a place in the same input.
  DUP 5 - IF 0 ?DO DROP LOOP -1 EXIT THEN DROP
  SOURCE-ID @ - >R  2 PICK 0= BLK @ 0= - R> OR
  IF 2DROP -1 ELSE (IN-FILE?) IF (LINE!) ELSE DROP TIB @ - 0= 0= THEN THEN
  IF 2DROP -1 ELSE BLK ! >IN ! 0 THEN ;

: THRU ( first last -- ) \ Load a range of screens.
  1+ OVER MAX SWAP ?DO I LOAD LOOP ;

: [DEFINED] ( "name" -- f ) \ True if the word can be found.
  -FIND DUP IF NIP NIP THEN ; IMMEDIATE

NEEDS [DEFINED]
: [UNDEFINED] ( "name" -- f ) \ True if the word cannot be found.
  [COMPILE] [DEFINED] 0= ; IMMEDIATE

NEEDS (SKIP-BLANKS)
CREATE (IF$) ( -- a )
  ," [IF]"
CREATE (ELSE$) ( -- a )
  ," [ELSE]"
CREATE (THEN$) ( -- a )
  ," [THEN]"
: (WAS?) ( a -- f )
  HERE OVER C@ 1+ (COMPARE) 0= ;
: (SKIP-BRANCH) ( -- )
  1 BEGIN
    (SKIP-BLANKS) 0= 19 ?ERROR  BL WORD DROP
    (IF$) (WAS?) -  (THEN$) (WAS?) +  DUP 1 = (ELSE$) (WAS?) AND +
  DUP 0= UNTIL DROP ;
: [IF] ( f -- ) \ If f is false, skip the input up to [ELSE] or [THEN].
  0= IF (SKIP-BRANCH) THEN ; IMMEDIATE
: [ELSE] ( -- ) \ Skip the input up to [THEN].
  (SKIP-BRANCH) ; IMMEDIATE
: [THEN] ( -- ) \ End an [IF].
  ; IMMEDIATE
