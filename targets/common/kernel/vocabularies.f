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

: VOCABULARY ( "name" -- ) \ Define a word that makes a new vocabulary the first to be searched.
  CURRENT @ DUP @  SWAP 4 + @  2DUP U< IF DROP DUP THEN  SWAP VOCABULARY, ;

: DEFINITIONS ( -- ) \ Put new words in the CONTEXT vocabulary.
  CONTEXT @ CURRENT ! ;

: -FIND ( "name" -- xt count true | false ) \ Search for the next word of the input.
  BL WORD 2FIND ;

: ' ( "name" -- xt ) \ The xt of the next word.
  -FIND 0= 0 ?ERROR DROP ;

: CASEON ( -- ) \ Make letter case matter in searches and in (COMPARE).
  1 LABEL case_matters ! ;

: CASEOFF ( -- ) \ Ignore letter case in searches and in (COMPARE).
  0 LABEL case_matters ! ;

| : OLDER ( header -- header' )  >NFA >LINK @ ;

| : FORGOTTEN? ( a -- f )  (HERE) U< 0= ;

| : TRIM-CHAIN ( header cell -- )
  DUP >R @  BEGIN 2DUP SWAP U< 0= WHILE OLDER REPEAT  R> !  DROP ;

SELDOM

\ Puts NUMBER back if its replacement has been forgotten.
| : MEND-INTERPRET ( -- )
  [ ' INTERPRET >BODY 32 + ] LITERAL  DUP @ FORGOTTEN? IF ['] NUMBER SWAP ! ELSE DROP THEN ;

| : KEEP-VALID ( variable -- )  DUP @ FORGOTTEN? IF LABEL forth_latest SWAP ! ELSE DROP THEN ;

OFTEN

\ Removes every header from this one on, in every vocabulary, and the dictionary from a on.
| : CUT-BACK ( header a -- )
  DP !
  VOC-LINK @ BEGIN DUP FORGOTTEN? WHILE @ REPEAT  DUP VOC-LINK !
  BEGIN  2DUP CELL- TRIM-CHAIN  @ DUP 0= UNTIL DROP
  FREE-HEADERS  CONTEXT KEEP-VALID  CURRENT KEEP-VALID  MEND-INTERPRET ;

: FORGET ( "name" -- ) \ Remove a word and everything defined after it.
  CURRENT @ CONTEXT @ - 23 ?ERROR
  '  DUP FENCE @ U< 21 ?ERROR  EXTENT CUT-BACK ;

: MARKER ( "name" -- ) \ Define a word that removes itself and all later words, and restores the search order.
  NEXT-HEADER HERE  CREATE , ,  CURRENT @ , CONTEXT @ ,
  DOES>  DUP 4 + 2@ CURRENT ! CONTEXT !  2@ CUT-BACK ; IMMEDIATE

: WORDS ( -- ) \ List the words of the CONTEXT vocabulary, newest first. BREAK stops it.
  CR 0 OUT !  CONTEXT @ @
  BEGIN DUP ?TERMINAL 0= AND WHILE
    DUP >NFA  DUP C@ $1F AND OUT @ + C/L < 0= IF  CR 0 OUT !  THEN
    DUP C@ $20 AND IF DROP ELSE ID. THEN  OLDER
  REPEAT DROP ;
