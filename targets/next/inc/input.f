\ Going back to a line of the included file, for SAVE-INPUT and RESTORE-INPUT.

\ The file stands just after the current line, which ended in no, one or two bytes.
NEEDS SOURCE
: (SOURCE-SEEK) ( d -- )
  SOURCE-ID @ F_SEEK 45 ?ERROR ;
: (LINE-END) ( d -- n )
  2DUP 1 0 DNEGATE D+ OR 0= IF 2DROP SOURCE NIP 0= NEGATE EXIT THEN
  -2 S>D D+ (SOURCE-SEEK)  HERE 2 SOURCE-ID @ F_READ 46 ?ERROR DROP
  HERE @ $0A0D = IF 2 ELSE HERE 1+ C@ DUP 10 = SWAP 13 = OR NEGATE THEN ;
: (LINE@) ( -- d ) \ A mark for the current line of the included file.
  SOURCE-ID @ F_FGETPOS 45 ?ERROR
  2DUP (LINE-END) SOURCE NIP + 0 DNEGATE D+ ;
: (LINE!) ( d -- failed ) \ Go back to a line that (LINE@) marked.
  (SOURCE-SEEK) (REFILL) 0= ;
