\ Words whose value or action can be changed, and enumerations.

: VALUE ( x "name" -- ) \ Define a word that gives x until TO changes it.
  CONSTANT ;

NEEDS [']
: TO ( x "name" -- ) \ Store x in a VALUE.
  ' >BODY STATE @ IF
    [COMPILE] LITERAL ['] ! (FUSE,)
  ELSE ! THEN ; IMMEDIATE

NEEDS [']
: +TO ( n "name" -- ) \ Add n to a VALUE.
  ' >BODY STATE @ IF
    [COMPILE] LITERAL ['] +! (FUSE,)
  ELSE +! THEN ; IMMEDIATE

NEEDS [']
: DEFER ( "name" -- ) \ Define a word whose action IS sets; until then it does nothing.
  CREATE ['] NOOP , ;CODE
  POP HL|  LD A'| (HL)|  INCX HL|  LD H'| (HL)|  LD L'| A|  JPHL C;

: DEFER! ( xt deferred -- ) \ Set the action of a deferred word.
  >BODY ! ;

: DEFER@ ( deferred -- xt ) \ The action of a deferred word.
  >BODY @ ;

NEEDS TO
: IS ( xt "name" -- ) \ Set the action of the named deferred word.
  [COMPILE] TO ; IMMEDIATE

: ACTION-OF ( "name" -- xt ) \ The action of the named deferred word.
  ' >BODY STATE @ IF [COMPILE] LITERAL COMPILE @
  ELSE @ THEN ; IMMEDIATE

NEEDS (SKIP-BLANKS)
: ENUMERATED ( n "names" -- ) \ Define the next n names, on any number of lines, as the constants 0 to n-1.
  0 ?DO  (SKIP-BLANKS) 0= 19 ?ERROR  I CONSTANT  LOOP ;

: ENUM ( "name" -- ) \ Define a word that defines constants, counting from 0.
  CREATE 0 , DOES> DUP @ CONSTANT  1 SWAP +! ;
