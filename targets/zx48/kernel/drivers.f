\ The kernel's Forth that only the 48K needs. One kernel drives both devices, and MGT chooses.

\ The loader for a single drive changes this, so it lies at a fixed place.
LABEL ORIGIN 10 + CONSTANT MGT ( -- a ) \ Holds 1 for the DISCiPLE, or twice the first Microdrive with blocks.
LABEL BLOCK_DEVICE MGT !

| : DISK? ( -- f )  MGT @ 1 AND ;

\ The text of this error is on the very medium that may be missing.
| : ?NO-MEDIUM ( f -- )
  IF  REPORTING @ IF ." No cartridge or disk. " THEN  56 ERROR  THEN ;

INCLUDE microdrive.f
INCLUDE disciple.f
INCLUDE text-files.f
INCLUDE library.f
INCLUDE streams.f

: (CLS) ( -- ) \ Clear the screen.
  0 LABEL rom_clear (ROM)  2 LABEL rom_select (ROM) ;

: R/W ( a n f -- ) \ Read block n to a if f is true, else write it from there.
  >R ?BLOCK 1-  R> IF  DISK? IF MGTRD ELSE MDRRD THEN  ELSE  DISK? IF MGTWR ELSE MDRWR THEN  THEN ;

| : (POWER-UP) ( -- )  FILE-TABLE 180 ERASE ;
| : (POWER-DOWN) ( -- )  CLOSE-CHANNEL ;

\ Neither device has anything to open or close.
| : BLK-INIT ( -- )  ;
| : CLOSE-BLOCKS ( -- )  ;

\ Programs for the 48K expect these words to be there from the start.
NEEDS VALUE  NEEDS TO  NEEDS ROLL  NEEDS 2ROT  NEEDS RENAME
NEEDS INVV  NEEDS TRUV  NEEDS FOP  NEEDS >W  NEEDS W>

: (TO) ( x a -- ) \ Store x in the body of a VALUE.
  ! ;
