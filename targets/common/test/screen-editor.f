\ EDIT, loaded over a KEY that reads a script. ^G is the EDIT key, ^H to ^K the arrows, ^L DELETE and ^M ENTER.
NEEDS TESTING  NEEDS PRINTS"  NEEDS SCRATCH  NEEDS KEYS"

VARIABLE BREAKING  0 BREAKING !
: KEY ( -- c )  TYPED ;
: CURS ( -- ) ;
: ?TERMINAL ( -- f )  BREAKING @ ;
NEEDS EDIT

: ROW# ( n -- a u )  SCRATCH (LINE) -TRAILING ;
SCRATCH SCR !

T{ KEYS" abc^Mdef^GQ" EDIT  0 ROW# PRINTS" abc"  1 ROW# PRINTS" def" -> -1 -1 }T
T{ KEYS" ^J^I^I^H^L^KX^GQ" EDIT  0 ROW# PRINTS" aXc"  1 ROW# PRINTS" df" -> -1 -1 }T
T{ -1 BREAKING !  KEYS" ^I ^GP2A^GQ" EDIT  0 BREAKING !  0 ROW# PRINTS" a*Xc" -> -1 }T

\ Rows move by way of PAD.
T{ KEYS" ^GD^J^GI^GQ" EDIT  0 ROW# PRINTS" df"  1 ROW# PRINTS" a*Xc" -> -1 -1 }T
T{ KEYS" ^GH^GS^J^J^GR^GQ" EDIT  0 ROW# NIP  1 ROW# PRINTS" df"  2 ROW# PRINTS" df" -> 0 -1 -1 }T

\ Undo goes back to what was written, and the cursor stops at the top.
T{ KEYS" ^Kkept^GW^Mlost^GU^GQ" EDIT  0 ROW# PRINTS" kept"  1 ROW# PRINTS" df" -> -1 -1 }T

T{ KEYS" ^GN^GN^GB^GQ" EDIT  SCR @ -> SCRATCH 1+ }T
T{ KEYS" ^GG11^M^GQ" EDIT  SCR @ -> 11 }T

WIPE-SCRATCH .TESTS
