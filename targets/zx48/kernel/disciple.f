\ The DISCiPLE. Forth uses only the hook codes that read and write a sector: GDOS's file calls share
\ one buffer, so they would allow neither nested files nor blocks in between.

: MGTSTS ( n -- place ) \ Where a block, counted from 0, lies: the track in the high byte, the sector in the low.
  40 + 10 /MOD  DUP 79 > 48 AND +  8 LSHIFT + 1+ ;

\ GDOS returns with carry set and a code in A, which may be 0. The reason is that code plus one.
| : GDOS ( a place drive code -- reason | 0 )  (HOOK) DROP  DUP 1 AND IF 8 RSHIFT 1+ ELSE DROP 0 THEN ;

| : NO-DISK? ( reason -- f )  $FE AND 6 = ;

: (SECTOR) ( a place drive write? -- ) \ Read or write a sector of either disk; write? is 0 or 1.
  DUP >R $44 + GDOS  DUP NO-DISK? ?NO-MEDIUM  DUP 24 = 57 ?ERROR  R> 46 + ?ERROR ;

: RSAD ( a place -- ) \ Read a sector of drive 2.
  2 0 (SECTOR) ;

: WSAD ( a place -- ) \ Write a sector of drive 2.
  2 1 (SECTOR) ;

: MGTRD ( a n -- ) \ Read a block, counted from 0, from the disk.
  MGTSTS RSAD ;

: MGTWR ( a n -- ) \ Write a block, counted from 0, to the disk.
  MGTSTS WSAD ;
