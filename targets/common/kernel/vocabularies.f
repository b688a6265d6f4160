\ Vocabularies, searching and forgetting.
\
\   body   | $A081 | newest header | the vocabulary before | the header where it joins FORTH's chain |
\
\ CONTEXT and CURRENT point at the second cell, VOC-LINK at the third. The first looks like a name field
\ to older programs. A vocabulary's chain runs on into the words that its parent had when it was made.

| : VOCABULARY, ( joins newest "name" -- )
  CREATE  $A081 , ,  HERE VOC-LINK @ , VOC-LINK !  ,
  DOES> CELL+ CONTEXT ! ;

-1 LABEL latest_name VOCABULARY, FORTH ( -- ) \ Search the FORTH vocabulary first.
IMMEDIATE
' FORTH >BODY CELL+  EQU forth_latest

LABEL INDIRECT 0= [IF]
VARIABLE (PATCHES) ( -- a ) \ Heads a list of link, address and old cell. Forgetting an entry puts its cell back.
[THEN]

| : OLDER ( header -- header' )  >NFA >LINK @ ;

SELDOM

: VOCABULARY ( "name" -- ) \ Define a word that makes a new vocabulary the first to be searched.
  CURRENT @ DUP @  SWAP 4 + @  2DUP U< IF DROP DUP THEN  SWAP AWAY VOCABULARY, ;

: DEFINITIONS ( -- ) \ Put new words in the CONTEXT vocabulary.
  CONTEXT @ CURRENT ! ;

: -FIND ( "name" -- xt count true | false ) \ Search for the next word of the input.
  NEXT-NAME 2FIND ;

: ' ( "name" -- xt ) \ The xt of the next word.
  -FIND 0= 0 ?ERROR DROP ;

: CASEON ( -- ) \ Make letter case matter in searches and in (COMPARE).
  1 LABEL case_matters ! ;

: CASEOFF ( -- ) \ Ignore letter case in searches and in (COMPARE).
  0 LABEL case_matters ! ;

| : FORGOTTEN? ( x -- f )  (HERE) U< 0= ;

| : TRIM-CHAIN ( header cell -- )
  DUP >R @  BEGIN 2DUP SWAP U< 0= WHILE AWAY OLDER REPEAT  R> !  DROP ;

| : TRIM-LIST ( head -- )  DUP BEGIN @ DUP FORGOTTEN? 0= UNTIL SWAP ! ;

| : KEEP-VALID ( variable -- )  DUP @ FORGOTTEN? IF LABEL forth_latest SWAP ! ELSE DROP THEN ;

\ Undoes what the words above HERE did to the kernel. NUMBER's replacement need not be among the patches.
| : MEND-KERNEL ( -- )
  [ LABEL INDIRECT 0= ] [IF]
    BEGIN  (PATCHES) @ DUP FORGOTTEN? WHILE  DUP @ (PATCHES) !  CELL+ 2@ !  REPEAT DROP
    LABEL library_ranges TRIM-LIST
  [THEN]
  [ ' INTERPRET >BODY 32 + ] LITERAL  DUP @ FORGOTTEN? IF ['] NUMBER SWAP ! ELSE DROP THEN ;

\ Removes every header from this one on, in every vocabulary, and the dictionary from this address on.
| : CUT-BACK ( header here -- )
  DP !  VOC-LINK TRIM-LIST
  VOC-LINK BEGIN @ ?DUP WHILE  2DUP CELL- TRIM-CHAIN  REPEAT
  [ LABEL HEAP_HEADERS ] [IF] HP ! [ELSE] DROP [THEN]  CONTEXT KEEP-VALID  CURRENT KEEP-VALID  MEND-KERNEL ;

: FORGET ( "name" -- ) \ Remove a word and everything defined after it.
  CURRENT@ CONTEXT @ - 23 ?ERROR
  '  DUP FENCE @ U< 21 ?ERROR  AWAY EXTENT CUT-BACK ;

OFTEN

: MARKER ( "name" -- ) \ Define a word that removes itself and all later words, and restores the search order.
  [ LABEL HEAP_HEADERS ] [IF] HP@ [ELSE] HERE [THEN] HERE  CREATE , ,  CURRENT @ , CONTEXT @ ,
  DOES>  DUP 4 + 2@ CURRENT ! CONTEXT !  2@ CUT-BACK ; IMMEDIATE

LABEL HEAP_HEADERS [IF]
| : FLAGS@ ( header -- c )  FAR C@ ;
| : .NAME ( header -- )  FAR ID. ;
[THEN]

SELDOM

: WORDS ( -- ) \ List the words of the CONTEXT vocabulary, newest first. BREAK stops it.
  CR OUT OFF  CONTEXT @ @
  BEGIN DUP ?TERMINAL 0= AND WHILE
    DUP [ LABEL HEAP_HEADERS ] [IF] AWAY FLAGS@ [ELSE] C@ [THEN]
    DUP $1F AND OUT @ + C/L < 0= IF  CR OUT OFF  THEN
    $20 AND 0= IF  DUP [ LABEL HEAP_HEADERS ] [IF] AWAY .NAME [ELSE] ID. [THEN]  THEN  AWAY OLDER
  REPEAT DROP ;

OFTEN
