\ The kernel's heap and paging words, and the layout of a header.
NEEDS TESTING  NEEDS FAILS"

T{ C/L B/SCR #SEC 0 +ORIGIN -> 64 2 32767 $6366 }T

T{ 0 >FAR  $2345 >FAR  -1 >FAR -> $E000 32 $E345 33 $FFFF 39 }T
T{ $E345 33 <FAR  $FFFF 39 <FAR  $0345 33 <FAR -> $2345 -1 $2345 }T
T{ $4321 FAR MMU7@ -> $E321 34 }T
T{ 39 MMU7! MMU7@  $57 REG@ -> 39 39 }T
T{ 38 $57 REG! MMU7@ -> 38 }T
T{ 1 $DFFE FAR !  2 $FFFE FAR !  $DFFE FAR @  $FFFE FAR @ -> 1 2 }T

\ An address in the window stays good while the interpreter searches and prints.
T{ $FFFE FAR  SPACE  @ -> 2 }T

T{ $E000 ?IN_MMU7  $DFFF ?IN_MMU7 -> -1 0 }T
T{ 5 ?HEAP_PTR  $8000 ?HEAP_PTR -> -1 0 }T
T{ 5 ?>HEAP  $8000 ?>HEAP -> $E005 $8000 }T

T{ HP@ -> HP @ }T
: SKIPPED ( ha u -- ha' )  HP@ >R  SWAP HP ! SKIP-HP-PAGE HP@  R> HP ! ;
T{ $4100 16 SKIPPED -> $4100 }T
T{ $4000 PAGE-WATERMARK + 16 SKIPPED $E000 AND -> $6000 }T
T{ HP@  FAILS" $FEF0 100 SKIPPED"  SWAP HP ! -> 12 }T
T{ HP@  FAILS" $4100 $2000 SKIPPED"  SWAP HP ! -> 12 }T

\ Name, link and xt lie in the heap; the cell before the xt points back at the last.
: OLDER ;  : AB ;
T{ ' AB <NAME DUP C@ SWAP 1+ @ -> $82 $C241 }T
T{ ' AB >BODY LFA @ FAR -> ' OLDER <NAME }T
T{ ' AB >BODY LFA CELL+ @ -> ' AB }T
T{ ' AB CELL- @ FAR -> ' AB <NAME 5 + }T
T{ CURRENT @ @ FAR -> LATEST }T
T{ $0C +ORIGIN @ $26 +ORIGIN @ U< -> -1 }T

T{ HP@  MARKER GONE : X ; GONE  HP@ = -> -1 }T
T{ HP@  : X ; FORGET X  HP@ = -> -1 }T

\ A program may change a name in place.
: ABC 7 ;
T{ CHAR X ' ABC <NAME 1+ C!  XBC -> 7 }T
T{ CHAR Y ' XBC <NAME 1+ C! (REINDEX)  YBC -> 7 }T

\ Official vForth uses heap pages that it has not reserved, so BASIC could take them.
: TAKEN? ( page -- f )  2 SWAP 0 0 $01BD M_P3DOS >R 2DROP 2DROP R> 0= 0= ;
T{ 32 TAKEN?  33 TAKEN?  34 TAKEN?  39 TAKEN? -> -1 -1 -1 -1 }T

.TESTS
