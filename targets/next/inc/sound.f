\ The beeper's notes, at any of the Next's clock speeds.

NEEDS SPEED!  NEEDS SPEED@
: (SLOWLY) ( xt -- ) \ Run a word at 3.5 MHz.
  SPEED@ >R  0 SPEED! EXECUTE  R> SPEED! ;
