\ POKEY's four channels on two AY chips. Channel n is voice n/2 of the first chip if n is even, else of the second.

\ Two bytes for each channel: the volume register to clear, or 0 if no note is timed, and the frames left.
CREATE (TIMERS) ( -- a )  0 , 0 , 0 , 0 ,

\ The IM 2 handler, which is in use only while a note is timed.
CODE (TICK) ( -- )
  PUSH AF|  PUSH BC|  PUSH DE|  PUSH HL|
  LDX HL| (TIMERS) NN,  LDX DE| 4 NN,                \ D stays 0 if all four are idle
  HERE
    LD A'| (HL)|  INCX HL|  ANDA A|  JRF Z'| HOLDPLACE
      LD D'| A|  DEC (HL)'|  JRF NZ'| HOLDPLACE
        LDX BC| $FFFD NN,  LD A'| E|  CPL  ORN $FE N,  OUT(C) A'|  OUT(C) D'|
        LDN B'| $BF N,  XORA A|  OUT(C) A'|
        DECX HL|  LD (HL)'| A|  INCX HL|
      HERE DISP,
    HERE DISP,
    INCX HL|  DEC E'|
  JRF NZ'| BACK,
  LD A'| D|  ANDA A|  JRF NZ'| HOLDPLACE  IM1  HERE DISP,
  POP HL|  POP DE|  POP BC|  POP AF|  JP $38 AA,
C;

\ The Next's bus reads $FF in an interrupt, so one vector does for a table.
HERE $FF OR  DUP HERE - ALLOT  ' (TICK) ,
8 RSHIFT CONSTANT (VECTOR-PAGE) ( -- b )

CODE (DI) ( -- )  DI  NEXT C;
CODE (EI) ( -- )  EI  NEXT C;
CODE (TIMED) ( -- )  LDN A'| (VECTOR-PAGE) N,  LDIA  IM2  NEXT C;
CODE (UNTIMED) ( -- )  IM1  NEXT C;

: (AY!) ( b register -- )  $FFFD P!  $BFFD P! ;
: (TIMER) ( channel -- a )  3 AND 2* (TIMERS) + ;

\ An AY's period, in 16ths for each step of FREQ, by DIST/2. POKEY's 4-bit and 5-bit counters repeat
\ 7.5 and 15.5 times as slowly as its pure tone. 0 is noise.
CREATE (PERIODS) ( -- a )  0 , 860 , 0 , 860 , 0 , 55 , 416 , 55 ,

\ Sets a voice's pitch, and gives the mixer's bits that have to be off for voice 0.
: (PITCH) ( voice freq dist -- bits )
  DUP 1 AND IF  DROP 2DROP %1001 EXIT  THEN
  SWAP $FF AND  SWAP 14 AND (PERIODS) + @  ?DUP IF
    SWAP 1+ 16 */ 4095 MIN  SWAP 2*  2DUP (AY!)  SWAP 8 RSHIFT SWAP 1+ (AY!)  %1000
  ELSE  3 RSHIFT 6 (AY!)  DROP 1  THEN ;

: (SOUND) ( channel freq dist volume -- )
  8 REG@ 2 OR 8 REG!                                  \ all three chips
  3 PICK  0 OVER (TIMER) !  DUP 1 AND $FF XOR $FFFD P!  1 1 (FIELD) >R
  15 AND R@ 8 + (AY!)
  R@ -ROT (PITCH) R@ LSHIFT  7 $FFFD P!  $FFFD P@ %1001 R> LSHIFT -1 XOR AND OR  7 (AY!)  DROP ;

: SOUND ( channel freq dist volume -- ) \ Start a sound, which lasts until the channel gets another.
  (DI) (SOUND) (EI) ;

: PLAY ( channel freq dist volume time -- ) \ Start a sound that stops by itself after 1 to 256 frames.
  8 LSHIFT  4 PICK DUP >R  1 1 (FIELD) 8 + OR >R
  (DI) (SOUND)  R> R> (TIMER) !  (TIMED) (EI) ;

: (SILENCE) ( -- )  4 0 DO I 0 0 0 SOUND LOOP  (UNTIMED) ;
