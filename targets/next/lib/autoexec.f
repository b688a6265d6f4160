\ Runs at the first start: reports the free space and offers the utilities.
\ It leaves none of its own words behind.

BASE @ DECIMAL
HP@ NEGATE  S0 @ PAD -
MARKER (AUTOEXEC) ( -- )
NEEDS F_GETFREE

: .CORE ( -- )
  1 REG@ 16 /MOD 0 .R ." ." 0 <# # # #> TYPE ." ."
  14 REG@ 0 <# # # # #> TYPE ;

: .SPEED ( -- )
  35  7 REG@ 3 AND LSHIFT  0 <# # [CHAR] . HOLD #S #> TYPE ."  MHz" ;

\ The drive counts in 512-byte sectors, 2048 to the megabyte.
: .DRIVE ( -- )
  [CHAR] * F_GETFREE IF 2DROP ." unknown" EXIT THEN
  0 2048 UM/MOD >R 2048 UM/MOD NIP R> D. ." MB free" ;

: REPORT ( heap dictionary -- )
  CR ." Core version : " .CORE
  CR ." CPU speed    : " .SPEED
  CR ." Dictionary   : " U. ." bytes free"
  CR ." Heap         : " U. ." bytes free"
  CR ." Drive        : " .DRIVE CR ;

\ Skips the rest of the line if the answer is N.
: OFFER ( base -- )
  BASE !
  CR ." Load the utilities? (Y/n) " CURS KEY UPPER [CHAR] N =
  IF ." n" [COMPILE] \ ELSE ." y" THEN CR
  (AUTOEXEC) ;

REPORT
OFFER  NEEDS SEE  NEEDS DUMP  NEEDS .S  NEEDS WHERE  NEEDS HEAP  NEEDS S"  NEEDS REMOUNT  NEEDS EDIT
