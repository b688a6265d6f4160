\ The kernel's Forth that only the 48K needs. The target's own storage.f drives its device, and supplies
\ R/W, (POWER-DOWN), and for text files DRIVE-1?, FIND-FILE and RECORD.

\ The loader for a single drive changes this, so it lies at a fixed place.
LABEL ORIGIN 10 + CONSTANT MGT ( -- a ) \ Holds 1 for the DISCiPLE, or twice the first Microdrive with blocks.
LABEL BLOCK_DEVICE MGT !

\ The text of this error is on the very medium that may be missing.
| : NO-MEDIUM ( -- n )  REPORTING @ IF ." No medium. " THEN  56 ;

INCLUDE text-files.f
INCLUDE storage.f
INCLUDE library.f
INCLUDE streams.f

: (CLS) ( -- ) \ Clear the screen.
  0 LABEL rom_clear (ROM)  VIDEO ;

: SPLASH ( -- ) \ Clear the screen and print the banner.
  CLS ." vForth 1.8, as built by vft" CR ;  \ autoexec gives the credit, which costs no memory there

| : (POWER-UP) ( -- )  LABEL file_table LABEL file_table_size ERASE ;

\ Programs for the 48K expect these words to be there from the start.
NEEDS VALUE  NEEDS TO  NEEDS ROLL  NEEDS 2ROT  NEEDS RENAME
NEEDS INVV  NEEDS TRUV  NEEDS FOP  NEEDS >W  NEEDS W>

: (TO) ( x a -- ) \ Store x in the body of a VALUE.
  ! ;
