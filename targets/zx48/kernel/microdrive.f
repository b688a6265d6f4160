\ The Microdrive. Forth keeps one channel, which the Interface 1 puts just below BASIC's program,
\ and points it at whichever drive, file and record it wants.
\
\   channel   11 bytes to write   13 record   14 name   24 flags   25 drive   26 map
\             41 sector last read   67 its flags   69 its length   82 its data

VARIABLE DRV ( -- a ) \ Holds the Microdrive last used.
VARIABLE CHNL ( -- a ) \ Holds the address of Forth's Microdrive channel, while there is one.
CREATE MMAP ( -- a ) \ The 32-byte map of used sectors that steers a block write.
  32 ALLOT

| : FIELD ( offset -- a )  CHNL @ + ;

| : IF1 ( a code -- stopped? )  >R >R CHNL @ 0 R> R> (HOOK) NIP ;

| : STOP-MOTOR ( -- )  0 $21 IF1 DROP ;

| : ABSENT? ( drive -- f )  $21 IF1 STOP-MOTOR ;

\ A trapped error does not say what it was, so the drive is asked whether it is there at all.
: (IF1) ( code n -- ) \ Call an Interface 1 hook code on Forth's channel, and raise error n if it fails.
  0 ROT IF1 STOP-MOTOR IF  DRV @ ABSENT? ?NO-MEDIUM  ERROR  THEN DROP ;

\ BASIC or an error may have removed the channel, so it is looked for every time.
| : CHANNEL? ( -- f )
  $5C53 @ 596 - CHNL !  $5C4F @ CHNL @ U<  4 FIELD C@ $CD = AND ;

| : CLOSE-CHANNEL ( -- )  CHANNEL? IF 0 $2C IF1 DROP THEN ;

\ The Interface 1 compares BASIC's end with SP, and so would let BASIC grow into the kernel.
: (CHANNEL) ( name drive -- found? ) \ Make Forth's channel anew, on the file with a ten-character name.
  STOP-MOTOR CLOSE-CHANNEL  $5C65 @ 627 + LABEL basic_sp @ > 25 ?ERROR
  DUP DRV ! $5CD6 !  10 $5CDA !  $5CDC !
  $22 46 (IF1)  CHANNEL? 24 FIELD C@ 1 AND 0= AND ;

: MDR ( name drive -- ) \ Point Forth's channel at a file, without moving the tape if the channel exists.
  CHANNEL? 0= IF  2DUP (CHANNEL) DROP  THEN
  DUP DRV ! 25 FIELD C!  14 FIELD 10 CMOVE ;

: MDRGET ( record -- ) \ Read a record of the channel's file into the channel.
  13 FIELD C!  $27 46 (IF1) ;

| CREATE BLOCKS-NAME ( -- a )  ," !Blocks   "

: MDRR1 ( n -- ) \ Read a block, counted from 0, into the channel.
  254 /MOD  BLOCKS-NAME 1+ SWAP MGT @ 2/ + MDR  MDRGET ;

: MDRRD ( a n -- ) \ Read a block, counted from 0, from its cartridge.
  MDRR1  82 FIELD SWAP B/BUF CMOVE ;

: SCTR ( -- ) \ Make the sector last read the only free one in MMAP.
  MMAP 32 $FF FILL  41 FIELD C@ 8 /MOD MMAP +  1 ROT LSHIFT TOGGLE ;

\ The Interface 1 writes only to free sectors. BASIC may share the channel's own map, so that stays as it is.
: MDRWR ( a n -- ) \ Write a block, counted from 0, over its record.
  MDRR1  82 FIELD B/BUF CMOVE  B/BUF 11 FIELD !
  SCTR  26 FIELD @  MMAP 26 FIELD !  0 $26 IF1  SWAP 26 FIELD !
  STOP-MOTOR IF  ?TERMINAL IF 47 ELSE 57 THEN ERROR  THEN ;
