\ String literals without a heap. A compiled string lies in its definition. An
\ interpreted one goes into a ring, where later ones overwrite it in time.

NEEDS STD-SLITERAL
: SLITERAL ( a u -- | a' u ) \ Compile a string of up to 255 characters; when interpreting, give a copy.
  [COMPILE] STD-SLITERAL ; IMMEDIATE
: S" ( "text" -- a u ) \ Give the text up to a quote.
  [COMPILE] STD-S" ; IMMEDIATE
