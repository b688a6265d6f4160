\ The 48K's one display mode, under the names that the Next gives it.

NEEDS H-RANGE  NEEDS .INK  NEEDS .BORDER

\ There is no window to look after. The second is a routine.
CODE (RESTORE-WINDOW) ( -- )  NEXT C;
CODE (NOTE-WINDOW) ( -- )  RET C;

CODE PLOT ( x y -- ) \ Ink the pixel in row x and column y with ATTRIB.
  EXX  POP DE|  POP BC|  CALL ' (DRAW) AA,  EXX  NEXT C;

: LAYER0 ( -- ) \ Draw on the 256 by 192 screen, and print in the colours of ATTRIB.
  (TINT) @ IF  ATTRIB $5C8F C! .PERM  ATTRIB 3 RSHIFT .BORDER  THEN ;

: LAYER! ( n -- ) \ Show layer n, which must be 0.
  10 ?ERROR ;

$5C8D C@ TO ATTRIB  \ drawing starts in the screen's colours
