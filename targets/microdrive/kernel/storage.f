\ The Microdrive. Forth keeps one channel, which the Interface 1 puts just below BASIC's program,
\ and points it at whichever drive, file and record it wants.
\
\   channel   11 bytes to write   13 record   14 name   24 flags   25 drive   26 map
\             41 sector last read   67 its flags   69 its length   82 its data

VARIABLE DRV ( -- a ) \ Holds the Microdrive last used.
VARIABLE CHNL ( -- a ) \ Holds the address of Forth's Microdrive channel, while there is one.

| : FIELD ( offset -- a )  CHNL @ + ;

: MMAP ( -- a ) \ Holds the address of the channel's 32-byte map of used sectors.
  26 FIELD ;

| : HOOK ( a code -- stopped? )  >R >R CHNL @ 0 R> R> (HOOK) NIP  CACHED OFF ;
| : STOP-MOTOR ( -- )  0 $21 HOOK DROP ;
| : ABSENT? ( drive -- f )  $21 HOOK STOP-MOTOR ;
| : FAILS? ( code -- f )  DUP HOOK STOP-MOTOR ;

\ A trapped error does not say what it was, so the drive is asked whether it is there at all.
: (IF1) ( code n -- ) \ Call an Interface 1 hook code on Forth's channel, and raise error n if it fails.
  SWAP FAILS? IF  DRV @ ABSENT? IF NO-MEDIUM THEN  ERROR  THEN DROP ;

\ BASIC or an error may have removed the channel, so it is looked for every time.
| : CHANNEL? ( -- f )
  LABEL sys_channels @  LABEL sys_program @ 596 - DUP CHNL !  <  4 FIELD C@ $CD = AND ;

| : (POWER-DOWN) ( -- )  CHANNEL? IF $2C FAILS? DROP THEN ;

\ The Interface 1 compares BASIC's end with SP, and so would let BASIC grow into the kernel.
: (CHANNEL) ( name drive -- found? ) \ Make Forth's channel anew, on the file with a ten-character name.
  (POWER-DOWN)  LABEL sys_basic_end @ 627 + LABEL basic_sp @ > 25 ?ERROR
  DUP DRV ! LABEL if1_drive !  10 LABEL if1_name_length !  LABEL if1_name !
  $22 46 (IF1)  CHANNEL? 24 FIELD C@ 1 AND 0= AND ;

: MDR ( name drive -- ) \ Point Forth's channel at a file, without moving the tape if the channel exists.
  CHANNEL? 0= IF  2DUP (CHANNEL) DROP  THEN
  DUP DRV ! 25 FIELD C!  14 FIELD 10 CMOVE ;

: MDRGET ( record -- ) \ Read a record of the channel's file into the channel.
  13 FIELD C!  $27 46 (IF1) ;

| CREATE BLOCKS-NAME ( -- a )  ," !Blocks   "

: MDRR1 ( n -- ) \ Read a block, counted from 0, into the channel.
  254 /MOD  MGT @ 2/ +  BLOCKS-NAME 1+ SWAP MDR  MDRGET ;

: MDRRD ( a n -- ) \ Read a block, counted from 0, from its cartridge.
  MDRR1  82 FIELD SWAP B/BUF CMOVE ;

: SCTR ( -- ) \ Make the sector last read the only free one in the map.
  MMAP @ 32 -1 FILL  41 FIELD C@ 8 /MOD MMAP @ +  1 ROT LSHIFT TOGGLE ;

\ The Interface 1 writes only to free sectors. BASIC may share the channel's own map, so another stands in,
\ in the margin under the data stack.
: MDRWR ( a n -- ) \ Write a block, counted from 0, over its record.
  MDRR1  82 FIELD B/BUF CMOVE  B/BUF 11 FIELD !
  MMAP @  SP@ 120 - MMAP !  SCTR $26 FAILS?  SWAP MMAP !  57 ?ERROR ;

: R/W ( a n f -- ) \ Read block n to a if f is true, else write it from there.
  SWAP ?BLOCK 1-  SWAP IF MDRRD ELSE MDRWR THEN ;

\ Text files. A place is a record's number plus one, and the record stays in the channel.

| : DRIVE-1? ( -- f )  1 ABSENT? 0= ;

\ Flag 4 marks a file that SAVE made, and flag 2 a last record.
| : FIND-FILE ( -- place | 0 )  FILE-NAME 1 (CHANNEL)  67 FIELD C@ 4 AND 0= AND NEGATE ;

\ The Interface 1 removes the channel at any error of the ROM, even one that a program traps.
| : RECORD ( -- a u next-place )
  CHANNEL? CACHED @ AND CACHED !
  STALE? IF  FILE-NAME 1 MDR  1- MDRGET  THEN
  82 FIELD  69 FIELD @  67 FIELD C@ 2 AND 0= 13 FIELD C@ 2+ AND ;
