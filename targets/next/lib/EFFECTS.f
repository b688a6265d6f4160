\ Sound effects and tunes, which play while the game goes on. They have the format of AYFX's .afx files, and the
\ words that end in a comma write it:
\
\   CREATE ZAP  200 900 12 SWEEP,  8 10 4 NOISE,  END,      ZAP 0 EFFECT

NEEDS SOUND

\ Writing them.

\ A frame that only repeats the last has no period.
: (STAY,) ( flags frames -- )
  0 MAX 0 ?DO  DUP $9F AND C,  LOOP DROP ;

: TONE, ( period volume frames -- ) \ Append a tone.
  DUP 0> IF  >R (TONE-FLAGS) DUP C, SWAP ,  R> 1- (STAY,)  ELSE DROP 2DROP THEN ;

: NOISE, ( period volume frames -- ) \ Append noise.
  DUP 0> IF  >R (NOISE-FLAGS) DUP C, SWAP 31 AND C,  R> 1- (STAY,)  ELSE DROP 2DROP THEN ;

: REST, ( frames -- ) \ Append silence.
  (REST-FLAGS) SWAP (STAY,) ;

: SWEEP, ( from to frames -- ) \ Append a tone that slides from one period towards another as it dies away.
  ROT ROT OVER -  ROT 0 MAX DUP 0 ?DO
    2DUP I SWAP */ 3 PICK +  15 15 I 4 PICK */ -  1 TONE,
  LOOP DROP 2DROP ;

: NOTE, ( n frames -- ) \ Append a note as NOTE counts them, which loses a step of volume every two frames.
  DUP 0> IF
    SWAP NOTE 13 1 TONE,  1 ?DO  13 I 2/ - (TONE-FLAGS) 1 (STAY,)  LOOP
  ELSE 2DROP THEN ;

CREATE (NO-EFFECT) ( -- a )  $D0 C, $20 C,

: END, ( -- ) \ End an effect or a tune.
  (NO-EFFECT) @ , ;

\ Playing them. Each step here is a single store, so SOUND-FRAME may run at interrupts.

\ For each voice, where its tune starts, or 0. They are as far apart as the voices in AFX-CH-DESC.
CREATE (TUNES) ( -- a )  HERE 9 4 * DUP ALLOT ERASE

: (PLAY) ( a start voice -- )
  (?VOICE) 4 *  TUCK (TUNES) + !  AFX-CH-DESC + ! ;

: EFFECT ( a voice -- ) \ Start an effect on a voice, in place of what that was playing.
  0 SWAP (PLAY) ;
: TUNE ( a voice -- ) \ The same, but it starts again whenever it ends.
  OVER SWAP (PLAY) ;
: EFFECT-STOP ( voice -- ) \ End a voice's effect or tune at the next frame.
  (NO-EFFECT) SWAP EFFECT ;
: PLAYING? ( voice -- f ) \ True until a voice's effect has ended.
  (?VOICE) 4 * AFX-CH-DESC + 1+ C@ 0= 0= ;
: EFFECTS-OFF ( -- ) \ End every effect and tune at once.
  AFX-CH-DESC 9 4 * ERASE  (TUNES) 9 4 * ERASE  SILENCE ;

\ A tune goes back before its end is played, so that it keeps time.
CODE (REWIND-TUNES) ( -- )
  EXX  LDX HL| (TUNES) NN,  LDN B'| 9 N,
  HERE
    LD E'| (HL)|  INCX HL|  LD D'| (HL)|  LD A'| D|  ANDA A|
    JRF Z'| HOLDPLACE
      PUSH HL|  ADDHL, AFX-CH-DESC (TUNES) - NN,  PUSH HL|
      LD A'| (HL)|  DECX HL|  LD L'| (HL)|  LD H'| A|
      LD A'| (HL)|  INCX HL|  LD C'| (HL)|  POP HL|
      XORN $D0 N,  JRF NZ'| HOLDPLACE
      BIT 5| C|  JRF Z'| HOLDPLACE
        LD (HL)'| D|  DECX HL|  LD (HL)'| E|
      HERE DISP,  HERE DISP,  POP HL|
    HERE DISP,  INCX HL|  INCX HL|  INCX HL|
  DJNZ BACK,  EXX  NEXT C;

: SOUND-FRAME ( -- ) \ Play one frame of every effect and tune. Run it once a frame, in the game's loop or from ISR-XT.
  (REWIND-TUNES) AFXFRAME ;
