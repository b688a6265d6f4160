\ Starting and stopping. The driver supplies SPLASH, (POWER-UP), (POWER-DOWN), BLK-INIT and CLOSE-BLOCKS.

SELDOM

| : FIRST-STATE ( -- )
  S0 68 ERASE  LABEL first_users S0 22 CMOVE  LABEL first_latest @ LABEL forth_latest !
  [COMPILE] FORTH DEFINITIONS DECIMAL CASEOFF MEND-INTERPRET
  [ LABEL INDIRECT 0= ] [IF] 4 PLACE ! [THEN]
  FIRST @ DUP USED ! PREV !  EMPTY-BUFFERS ;

OFTEN

\ Back to the terminal as the source, whatever was going on.
| : CONSOLE ( -- )
  BEGIN (NEST) @ WHILE  LEAVE-FILE  REPEAT
  0 SOURCE-ID !  0 BLK !  $16 +ORIGIN @ TIB !  0 REPORTING !  STOP-FUSING [COMPILE] [ ;

: QUIT ( -- ) \ Close the files being included, empty the return stack, and take commands from the keyboard.
  R0 @ RP!  CONSOLE  0 HANDLER !
  BEGIN  R0 @ RP!  CR QUERY INTERPRET  STATE @ 0= IF ." ok" THEN  AGAIN ;

\ AUTOEXEC is the fourteenth cell until it has run: programs look for it there.
: ABORT ( -- ) \ Empty both stacks, go back to decimal and FORTH, and QUIT.
  -FUSE  S0 @ SP!  R0 @ RP!  CONSOLE  0 HANDLER !  DECIMAL [COMPILE] FORTH DEFINITIONS
  [ HERE EQU autoexec_cell ] AUTOEXEC  [ LABEL INDIRECT ] [IF] .BANNER [THEN]  QUIT +FUSE ;
' ABORT >BODY EQU abort_body

: AUTOEXEC ( -- ) \ Load screen 11, or the file that the loader named. The first start does this.
  ['] NOOP LABEL autoexec_cell !
  [ LABEL on_next ] [IF]  LABEL start_file @ ?DUP IF
    0 LABEL start_file !
    0 ENCLOSE DROP NIP  0 (HERE) C! (APPEND)
    (HERE) COUNT (OPEN) 43 ?ERROR F_INCLUDE EXIT
  THEN  [THEN]  11 LOAD ;

: WARM ( -- ) \ Open the blocks again and ABORT. The dictionary and the buffers stay as they are.
  SPLASH BLK-INIT ABORT ;

\ A standalone program patches the first two cells with its own word and BYE.
: COLD ( -- ) \ Go back to the state at the first start.
  NOOP NOOP  FIRST-STATE WARM ;

: BASIC ( u -- ) \ Return to BASIC, with u as the result of USR. RUN comes back warm.
  CONSOLE (POWER-DOWN) (BASIC) ;

: BYE ( -- ) \ Write the changed blocks, give back what Forth holds, and return to BASIC.
  FLUSH EMPTY-BUFFERS CLOSE-BLOCKS  0 +ORIGIN BASIC ;

HERE EQU cold_thread  ' (POWER-UP) , ' COLD ,
HERE EQU warm_thread  ' (POWER-UP) , ' WARM ,
HERE EQU bye_thread   ' BYE ,

LABEL HEAP_HEADERS [IF]  SELDOM HERE EQU seldom_end OFTEN  [THEN]
