\ The sound part: the BBC Micro's four queued channels, played at each frame interrupt.
\ Channels 1 to 3 are the tones of the first AY chip. Channel 0 is the noise of the second.

OURS NEEDS EXECUTE INTERRUPTS

\ An envelope is the thirteen bytes that follow its number in ENVELOPE:
\   0 time of a step   1-3 pitch change in each section   4-6 steps in each section
\   7-10 level change in attack, decay, sustain and release   11-12 target level of attack and decay
CREATE ENVELOPES ( -- a )  HERE 16 13 * DUP ALLOT ERASE
: >ENVELOPE ( n -- a )  1- 15 AND 13 * ENVELOPES + ;
: SET-ENVELOPE ( n x1 .. x13 -- )  13 PICK >ENVELOPE  13 0 DO  TUCK I - 12 + C!  LOOP 2DROP ;

\ A note is four bytes: the channel's high byte, amplitude or envelope, pitch, and duration.
5 CONSTANT QUEUE-LENGTH ( -- n )
36 CONSTANT /VOICE ( -- u )
CREATE VOICES ( -- a )  HERE 4 /VOICE * DUP ALLOT ERASE

VARIABLE VOICE ( -- a )  \ the channel that the interrupt is working on
: FIELD ( offset "name" -- )  CREATE C, DOES> C@ VOICE @ + ;
0 FIELD QUEUED ( -- a )   2 FIELD REMAINING ( -- a )  \ hundredths of a second, or -1 for ever
4 FIELD SHAPE ( -- a )    6 FIELD PITCH ( -- a )       7 FIELD BASE-PITCH ( -- a )
8 FIELD LEVEL ( -- a )   10 FIELD PHASE ( -- a )      11 FIELD SECTION ( -- a )
12 FIELD STEPS ( -- a )  13 FIELD COUNTDOWN ( -- a )  16 FIELD QUEUE ( -- a )

3 CONSTANT RELEASE ( -- phase )
: SIGNED ( c -- n )  $80 XOR $80 - ;
: SHAPED ( offset -- c )  SHAPE @ + C@ ;

: STEP-LEVEL ( -- )
  PHASE C@ 7 + SHAPED SIGNED  DUP LEVEL @ +  ( change level )
  PHASE C@ 2 < IF
    PHASE C@ 11 + SHAPED  2DUP - DUP 0= SWAP 4 PICK XOR 0< 0= 4 PICK 0= 0= AND OR
    IF  NIP  PHASE C@ 1+ PHASE C!  ELSE DROP THEN
  THEN NIP 0 MAX 126 MIN LEVEL ! ;

\ After its third section the pitch starts again, unless bit 7 of the step's time is set.
: STEP-PITCH ( -- )
  3 0 DO
    SECTION C@ 3 = IF  0 SHAPED 127 > IF LEAVE THEN  0 SECTION C!  BASE-PITCH C@ PITCH C!  THEN
    STEPS C@ SECTION C@ 4 + SHAPED < IF
      STEPS C@ 1+ STEPS C!  SECTION C@ 1+ SHAPED PITCH C@ + PITCH C!  LEAVE
    THEN
    0 STEPS C!  SECTION C@ 1+ SECTION C!
  LOOP ;

: STEP-ENVELOPE ( -- )
  COUNTDOWN C@ 1 > IF  COUNTDOWN C@ 1- COUNTDOWN C!  EXIT THEN
  0 SHAPED 127 AND COUNTDOWN C!  STEP-LEVEL STEP-PITCH ;

\ A held note only lets the one before go on dying away.
: START-NOTE ( -- )
  QUEUE 3 + C@ DUP 255 = IF DROP -1 ELSE 5 * THEN REMAINING !
  QUEUE C@ $10 AND 0= IF
    QUEUE 2+ C@ DUP PITCH C! BASE-PITCH C!  PHASE 4 ERASE
    QUEUE 1+ C@ SIGNED DUP 0> IF >ENVELOPE 0 ELSE 0 SWAP -8 * THEN  LEVEL ! SHAPE !
  THEN
  QUEUE 4 + QUEUE QUEUE-LENGTH 1- 4 * CMOVE  -1 QUEUED +! ;

\ A note may ask to start together with up to three others.
VARIABLE #WAITING ( -- a )
: READY? ( -- f )  REMAINING @ 0= QUEUED @ AND ;
: PARTNERS ( -- n )  QUEUE C@ 3 AND ;

: HUNDREDTH ( -- )
  READY? IF  PARTNERS #WAITING @ < PARTNERS 0= OR IF START-NOTE THEN  THEN
  REMAINING @ 0= IF  RELEASE PHASE C!  SHAPE @ 0= IF 0 LEVEL ! THEN  THEN
  SHAPE @ IF  STEP-ENVELOPE  LEVEL @ 0= PHASE C@ RELEASE = AND IF 0 SHAPE ! THEN  THEN
  REMAINING @ 0> REMAINING +! ;

\ Pitch 89 is the A of 440 Hz, and 48 steps make an octave. These are the lowest octave's AY periods.
: PERIODS, ( -- )  28760  48 0 DO  DUP 16 + 5 RSHIFT ,  64596 UM* NIP 1+  LOOP DROP ;
CREATE PERIODS ( -- a )  PERIODS,
: >PERIOD ( pitch -- period )  48 /MOD >R CELLS PERIODS + @ 2* R> RSHIFT 1+ 2/ ;

: AY! ( c register -- )  $FFFD P! $BFFD P! ;
: CHIP ( n -- )  255 SWAP - $FFFD P! ;

\ The low two bits of a noise's pitch are high, medium, low, and as channel 1.
: PLAY-NOISE ( -- )
  1 CHIP  PITCH C@ 3 AND DUP 3 = IF  DROP VOICES /VOICE + 6 + C@ 255 XOR 8 /  ELSE 8 SWAP LSHIFT 1- THEN
  6 AY!  %00110111 7 AY!  LEVEL @ 8 / 8 AY! ;
: PLAY-TONE ( n -- )
  >R  0 CHIP  PITCH C@ >PERIOD DUP R@ 2* AY!  8 RSHIFT R@ 2* 1+ AY!
  %00111000 7 AY!  LEVEL @ 8 / R> 8 + AY! ;

: SELECT-VOICE ( n -- )  /VOICE * VOICES + VOICE ! ;
: BUSY? ( -- f )  QUEUED @ REMAINING @ OR LEVEL @ OR ;
: TICK ( -- )
  0  4 0 DO  I SELECT-VOICE  READY? IF PARTNERS 0> - THEN  LOOP #WAITING !
  4 0 DO
    I SELECT-VOICE  BUSY? IF  HUNDREDTH HUNDREDTH  I IF I 1- PLAY-TONE ELSE PLAY-NOISE THEN  THEN
  LOOP ;

VARIABLE PLAYING ( -- a )
: START-PLAYING ( -- )
  PLAYING @ IF EXIT THEN
  8 REG@ 2 OR 8 REG!  ['] TICK ISR-XT !  ISR-ON  -1 PLAYING ! ;  \ bit 1 turns on all three chips
: STOP-PLAYING ( -- )
  PLAYING @ 0= IF EXIT THEN
  ISR-OFF  0 PLAYING !  VOICES 4 /VOICE * ERASE
  1 CHIP 0 8 AY!  0 CHIP 11 8 DO 0 I AY! LOOP ;

\ The channel's hexadecimal digits are hold, partners, flush and its number. A full queue makes it wait.
: QUEUE-NOTE ( channel amplitude pitch duration -- )
  START-PLAYING  3 PICK 3 AND
  BEGIN  ISR-DI DUP SELECT-VOICE
    4 PICK $F0 AND IF  0 QUEUED !  0 REMAINING !  THEN
    QUEUED @ QUEUE-LENGTH = WHILE  1FRAME  ?TERMINAL IF ITS ESCAPE THEN
  REPEAT DROP
  QUEUED @ 4 * QUEUE + >R  R@ 3 + C!  R@ 2+ C!  R@ 1+ C!  8 RSHIFT R> C!  1 QUEUED +!  ISR-EI ;

' STOP-PLAYING ' STOP-SOUND RUNS
' QUEUE-NOTE OURS SOUND RUNS
' SET-ENVELOPE OURS ENVELOPE RUNS
