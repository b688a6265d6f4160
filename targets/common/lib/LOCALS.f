\ Named locals, which behave as a VALUE does:   : SUM { A B -- TOTAL } A B + TO TOTAL ;
\ Each has one cell. On entry its old content goes on the return stack, under the
\ address of a thread that puts it back, so that any way out runs that thread.

NEEDS TO  NEEDS (SKIP-BLANKS)  NEEDS (LINK>NFA)  NEEDS (VEIL)

\ The names of the locals, and nothing else: its chain does not run on into FORTH's.
VOCABULARY (LOCALS) ( -- )
(LOCALS) CONTEXT @ FORTH CONSTANT (LOCAL-NAMES) ( -- a )
0 (LOCAL-NAMES) !
VARIABLE (#RESULT-LOCALS) ( -- a )

CREATE (UNBIND) ( -- thread )
  ] R> R> ! EXIT [
CREATE (UNBIND-RESULT) ( -- thread )
  ] R> R> DUP @ -ROT ! EXIT [
: (BIND) ( x a thread -- )
  R> 2SWAP DUP >R DUP @ >R !  SWAP >R >R ;

: (NEW-LOCAL) ( "name" -- )
  CURRENT @  (LOCAL-NAMES) CURRENT !  0 CONSTANT  CURRENT ! ;
: (NEXT-IS?) ( c -- f )
  (SKIP-BLANKS) 0= 19 ?ERROR  >IN @ >R PARSE-NAME
  -1 -ROT BOUNDS DO OVER I C@ = AND LOOP NIP
  DUP IF R> DROP ELSE R> >IN ! THEN ;

: LOCALS ( x.. -- ) \ Begin a definition by taking the locals that LOCALS-FOR named from the stack.
  ?COMP (LOCAL-NAMES) DUP CONTEXT ! @ BEGIN ?DUP WHILE
    (LINK>NFA) PFA  (#RESULT-LOCALS) @ IF
      -1 (#RESULT-LOCALS) +!  COMPILE 0  (UNBIND-RESULT)
    ELSE (UNBIND) THEN
    OVER [COMPILE] DLITERAL COMPILE SWAP COMPILE (BIND)  LFA @
  REPEAT ; IMMEDIATE

: LOCALS-FOR ( n "word" "names" -- ) \ Name n locals for the definition that follows.
  0 (LOCAL-NAMES) !  0 (#RESULT-LOCALS) !  BL WORD DROP  0 ?DO (NEW-LOCAL) LOOP ;

: { ( x.. "names" -- ) \ Name locals, up to a closing brace. Those after -- start as zero, and are pushed on exit.
  COMPILE BRANCH HERE 0 ,  0 (LOCAL-NAMES) !  0 (#RESULT-LOCALS) !
  0 BEGIN [CHAR] } (NEXT-IS?) 0= WHILE
    [CHAR] - (NEXT-IS?) IF DROP 1 ELSE (NEW-LOCAL) DUP (#RESULT-LOCALS) +! THEN
  REPEAT DROP
  HERE OVER - SWAP !  [COMPILE] LOCALS ; IMMEDIATE

: (END-LOCALS) ( -- )
  CONTEXT @ (LOCAL-NAMES) = IF CURRENT @ CONTEXT ! THEN  0 (LOCAL-NAMES) ! ;
' ; (VEIL)
: ; ( -- )
  [ DUP , ] (END-LOCALS) [ (VEIL) ] ; IMMEDIATE
DROP
