\ Runs at the first start, and offers the editor. The answer N leaves the dictionary as it was.

MARKER (AUTOEXEC) ( -- )

\ Skips the rest of the line if the answer is N.
: OFFER ( -- )
  ." Load the editor? (Y/n) " KEY UPPER [CHAR] N =
  IF ." n" [COMPILE] \ ELSE ." y" THEN CR  [COMPILE] (AUTOEXEC) ;

OFFER  NEEDS EDIT
