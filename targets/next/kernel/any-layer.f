\ The screen, which BASIC may have left in any layer.

SELDOM

| : ULA-LAYER? ( -- f )  0 0 0 0 $01D5 M_P3DOS DROP  >R DROP 2DROP R> 0= ;

| : SCROLL-FREELY ( -- )  ULA-LAYER? 0= IF  26 (EMITC) 0 (EMITC)  THEN ;

: (CLS) ( -- ) \ Clear the screen, in whatever layer is showing.
  ULA-LAYER? IF  0 LABEL rom_clear (ROM)  2 LABEL rom_select (ROM)  ELSE 14 (EMITC) THEN ;

OFTEN
