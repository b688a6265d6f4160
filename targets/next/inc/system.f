\ The Next's speed, display mode and card.

: SPEED! ( n -- ) \ Run at 3.5, 7, 14 or 28 MHz for n from 0 to 3.
  3 AND 7 REG! ;

: SPEED@ ( -- n ) \ Give the speed as SPEED! takes it.
  7 REG@ 3 AND ;

: IDE_MODE! ( n -- ) \ Select the layer in n's high byte and the sub-mode in its low byte: $0102 is LAYER 1,2.
  0 0 ROT 1 $01D5 M_P3DOS 44 ?ERROR 2DROP 2DROP ;

: IDE_MODE@ ( -- size colours glyph mode ) \ Give rows over columns, paper over ink, glyph width over flags, and layer + 4 * sub-mode.
  0 0 0 0 $01D5 M_P3DOS 44 ?ERROR $FF AND ;

NEEDS F_GETCWD
NEEDS F_CHDIR
NEEDS (?ROOM)
: (MOUNT) ( n -- f )
  >R 0 0 0 R> $01D2 M_P3DOS >R 2DROP 2DROP R> ;
: (AWAIT-CARD) ( -- )
  ." Change the card, then press Y "
  BEGIN CURS KEY UPPER [CHAR] Y = UNTIL CR ;
\ Unmounting closes every file, so it is refused while one is being included.
: REMOUNT ( -- ) \ Save the blocks and release the SD card until Y is pressed; then reopen the block file.
  (NEST) @ 44 ?ERROR  263 (?ROOM)
  FLUSH EMPTY-BUFFERS  PAD F_GETCWD 44 ?ERROR
  BLK-FH @ F_CLOSE DROP  0 BLK-FH !
  0 (MOUNT) IF BLK-INIT 44 ERROR THEN
  BEGIN (AWAIT-CARD) 1 (MOUNT) 0= UNTIL
  PAD F_CHDIR DROP  BLK-INIT ;

\ The ROM sets carry with a byte, zero if there is none yet, and neither at the end.
CODE (STREAM-IN) ( -- c )
  PUSH BC|  PUSH DE|  PUSH IX|
  CALL $15E6 AA,
  LD L'| A|  LDN H'| 0 N,
  JRF CY'| HOLDPLACE
    LD L'| H|  JRF Z'| HOLDPLACE  DECX HL|  HERE DISP,
  HERE DISP,
  POP IX|  POP DE|  POP BC|
  PUSH HL|
  NEXT
C;
\ A stream that is open on a file disturbs the heap's window.
: INKEY ( -- c ) \ The next byte of the selected stream; 0 if none is ready, and -1 at its end, which for a file is a BASIC error.
  MMU7@ >R (STREAM-IN) R> MMU7! ;
