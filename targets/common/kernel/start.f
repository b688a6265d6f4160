\ Starting and stopping. The driver supplies SPLASH, (POWER-UP), (POWER-DOWN), BLK-INIT and CLOSE-BLOCKS.

SELDOM

| : FIRST-STATE ( -- )
  S0 68 ERASE  LABEL first_users S0 22 CMOVE  LABEL first_latest @ LABEL forth_latest !
  [COMPILE] FORTH DEFINITIONS DECIMAL CASEOFF MEND-KERNEL
  [ LABEL INDIRECT 0= ] [IF] 4 PLACE ! [THEN]
  FIRST @ DUP USED ! PREV !  EMPTY-BUFFERS ;

\ Back to the terminal as the source, whatever was going on.
| : CONSOLE ( -- )
  BEGIN (NEST) @ WHILE  LEAVE-FILE  REPEAT
  SOURCE-ID OFF  BLK OFF  LABEL first_tib @ TIB !  REPORTING OFF  HANDLER OFF
  STOP-FUSING [COMPILE] [ ;

LABEL on_next [IF]
| : OPEN-START-FILE ( -- fh true | false )
  LABEL start_file @ DUP IF
    LABEL start_file OFF
    0 ENCLOSE DROP NIP  0 (HERE) C! (APPEND)
    (HERE) COUNT (OPEN) 43 ?ERROR  -1
  THEN ;
[THEN]

OFTEN

: QUIT ( -- ) \ Close the files being included, empty the return stack, and take commands from the keyboard.
  R0 @ RP!  CONSOLE
  BEGIN  R0 @ RP!  CR QUERY INTERPRET  STATE@ 0= IF ." ok" THEN  AGAIN ;

\ AUTOEXEC is the fourteenth cell until it has run: programs look for it there. CONSOLE takes one cell less
\ where it is not paged.
: ABORT ( -- ) \ Empty both stacks, go back to decimal and FORTH, and QUIT.
  [ HERE EQU abort_body ] -FUSE  S0 @ SP!  R0 @ RP!  CONSOLE  DECIMAL [COMPILE] FORTH DEFINITIONS
  [ LABEL INDIRECT ] [IF] NOOP NOOP [ELSE] (LIB#) OFF [THEN]
  [ HERE LABEL abort_body - 26 < ] [IF] NOOP [THEN]
  [ HERE EQU autoexec_cell ] AUTOEXEC  [ LABEL INDIRECT ] [IF] .BANNER [THEN]  QUIT +FUSE ;

: AUTOEXEC ( -- ) \ Load screen 11, or the file that the loader named. The first start does this.
  ['] NOOP LABEL autoexec_cell !
  [ LABEL on_next ] [IF]  OPEN-START-FILE IF  F_INCLUDE EXIT  THEN  [THEN]  11 LOAD ;

SELDOM

: BASIC ( u -- ) \ Return to BASIC, with u as the result of USR. RUN comes back warm.
  CONSOLE (POWER-DOWN) (BASIC) ;

: WARM ( -- ) \ Open the blocks again and ABORT. The dictionary and the buffers stay as they are.
  SPLASH BLK-INIT ABORT ;

OFTEN

\ A standalone program patches the first two cells with its own word and BYE.
: COLD ( -- ) \ Go back to the state at the first start.
  NOOP NOOP  FIRST-STATE WARM ;

: BYE ( -- ) \ Write the changed blocks, give back what Forth holds, and return to BASIC.
  FLUSH EMPTY-BUFFERS CLOSE-BLOCKS  0 +ORIGIN BASIC ;

HERE EQU cold_thread  ' (POWER-UP) , ' COLD ,
HERE EQU warm_thread  ' (POWER-UP) , ' WARM ,
HERE EQU bye_thread   ' BYE ,
