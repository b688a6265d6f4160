\ Names from earlier versions of vForth.

: ;S ( -- ) \ The old name of EXIT; it also ends a LOAD.
  R> DROP ;

CODE R ( -- x ) \ The old name of R@.
  JP ' R@ AA, C;

: S->D ( n -- d ) \ The old name of S>D.
  S>D ;

: BLANKS ( a u -- ) \ The old name of BLANK.
  BLANK ;
