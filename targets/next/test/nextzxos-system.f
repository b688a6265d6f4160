\ Speed, display mode, drives, the clock, and saving the system.
NEEDS TESTING  NEEDS FAILS"  NEEDS SPEED!  NEEDS SPEED@  NEEDS IDE_MODE!  NEEDS IDE_MODE@
NEEDS M_DOSVERSION  NEEDS M_GETSETDRV  NEEDS M_GETDATE  NEEDS M_SETCAPS  NEEDS F_GETFREE
NEEDS REMOUNT  NEEDS ZAP  NEEDS ZAP"  NEEDS F_STAT  NEEDS LOAD-BYTES  NEEDS UNLINK

T{ SPEED@  1 SPEED! SPEED@  SWAP SPEED! -> 1 }T

: MODE ( -- mode rows )  IDE_MODE@ NIP NIP SWAP 8 RSHIFT ;
T{ $0101 IDE_MODE! MODE  $0102 IDE_MODE! MODE -> 5 24 9 24 }T
T{ FAILS" $0700 IDE_MODE!" -> 44 }T

T{ M_DOSVERSION DROP 8 RSHIFT 1 > -> -1 }T
T{ 0 M_GETSETDRV SWAP $F8 AND -> 0 16 }T
T{ CHAR * F_GETFREE -ROT OR 0= -> 0 0 }T
T{ $80 M_SETCAPS  SWAP M_SETCAPS -> 0 $80 0 }T
\ The date is 0 exactly when there is no clock.
T{ M_GETDATE NIP NIP SWAP 0= = -> -1 }T
T{ FAILS" REMOUNT" -> 44 }T

CREATE INFO 12 ALLOT
: SIZE ( -- lo hi )  PAD INFO F_STAT DROP  INFO 7 + @  INFO 9 + @ ;
: VFT-TEST ( -- ) ;
ZAP VFT-TEST
T{ PAD" VFT-TEST-core.bin" SIZE -> HERE 0 +ORIGIN - 0 }T
T{ PAD" VFT-TEST-user.bin" SIZE -> LIMIT @ R0 @ - 0 }T
T{ PAD" VFT-TEST-heap.bin" SIZE -> $4000 0 }T
\ Standard-Loader.bas has these two addresses in it.
T{ 0 +ORIGIN R0 @ -> 25446 54168 }T
\ The running system is as it was.
T{ ' COLD >BODY 2@ -> ' NOOP DUP }T
T{ EMPTY-BUFFERS 0 4 (LINE) DROP C@ -> CHAR i }T
UNLINK VFT-TEST-core.bin  UNLINK VFT-TEST-user.bin  UNLINK VFT-TEST-heap.bin

' VFT-TEST ZAP" vft-test"
T{ PAD" vft-test.nex" SIZE -> $C200 0 }T
T{ PAD" vft-test.nex" INFO 10 LOAD-BYTES  INFO C@ INFO 9 + C@ -> CHAR N 3 }T
UNLINK vft-test.nex

\ Stream 0 is the keyboard, where a key is waiting once it is in LAST_K and bit 5 of FLAGS is set.
\ Selecting it clears that bit.
NEEDS INKEY
T{ 0 SELECT  CHAR q $5C08 C!  $5C3B C@ $20 OR $5C3B C!  INKEY INKEY VIDEO -> CHAR q 0 }T
