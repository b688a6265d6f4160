\ The vocabulary that holds the parts of EDIT, with the 1.8 words that they are written in.

VOCABULARY EDITING ( -- ) \ Search the words that the full-screen editor is made of first.
IMMEDIATE
EDITING DEFINITIONS
\ Hides a word, or shows it again, so that it can be redefined without a notice.
: VEIL ( cfa -- cfa )
  DUP <NAME 32 TOGGLE ;
' VARIABLE VEIL  ' CREATE VEIL  ' CURS VEIL  ' KEY VEIL
: KEY ( -- c )
  [ DUP , ]  DUP 6 = IF DROP 0 THEN ;
VEIL DROP
\ KEY shows the cursor itself here.
: CURS ( -- )
  ;
VEIL DROP
: CREATE ( "name" -- )
  <BUILDS DOES> ;
VEIL DROP
: VARIABLE ( "name" -- )
  0 [ DUP , ] ;
VEIL DROP
: EXIT ( -- )
  COMPILE ;S ; IMMEDIATE
: INVV ( -- )
  20 EMITC 1 EMITC ;
: TRUV ( -- )
  20 EMITC 0 EMITC ;
: (?ROOM) ( u -- )
  48 + SP@ PAD - > 2 ?ERROR ;
: LINE ( n -- a )
  SCR @ (LINE) DROP ;
: -MOVE ( a n -- )
  LINE C/L CMOVE UPDATE ;
\ Every layer but the coarsest has room for a screen of 32 columns.
: (TEXT-MODE) ( width -- old )
  ;
: (OLD-MODE) ( old -- )
  DROP ;
\ While compiling, a zero lies under the branches that ENDCASE has to resolve.
: CASE ( -- )
  0 ; IMMEDIATE
: OF ( x1 x2 -- | x1 )
  COMPILE OVER COMPILE = [COMPILE] IF COMPILE DROP ; IMMEDIATE
: ENDOF ( -- )
  [COMPILE] ELSE ; IMMEDIATE
: ENDCASE ( x -- )
  COMPILE DROP  BEGIN ?DUP WHILE [COMPILE] THEN REPEAT ; IMMEDIATE
FORTH DEFINITIONS
