\ Tones and noise on the nine voices of the three AY chips. A volume is 0 to 15, and a period 1 to 4095.

NEEDS AFXFRAME

: (?VOICE) ( voice -- voice )  DUP 9 U< 0= 10 ?ERROR ;

\ A sound that stays is one frame of an effect, which nothing follows.
CREATE (HELD-FRAME) ( -- a )  3 ALLOT
: (SUSTAIN) ( period flags voice -- )
  (?VOICE) >R  (HELD-FRAME) C!  (HELD-FRAME) 1+ !  (HELD-FRAME) R> (AFX-STEP) DROP ;

\ The flags of a frame, as AFXFRAME reads them.
: (TONE-FLAGS) ( volume -- flags )  0 MAX 15 MIN $A0 OR ;
: (NOISE-FLAGS) ( volume -- flags )  0 MAX 15 MIN $50 OR ;
$90 CONSTANT (REST-FLAGS) ( -- flags )

: TONE ( period volume voice -- ) \ Sound a tone on a voice from 0 to 8, until it is given something else.
  SWAP (TONE-FLAGS) SWAP (SUSTAIN) ;

: NOISE ( period volume voice -- ) \ The same for noise, with a period up to 31. Each three voices share that period.
  ROT 31 AND ROT (NOISE-FLAGS) ROT (SUSTAIN) ;

: HUSH ( voice -- ) \ Silence a voice.
  0 (REST-FLAGS) ROT (SUSTAIN) ;

: ENVELOPE ( period shape voice -- ) \ Hand a voice's volume to its chip's envelope. Shape 0 dies away in period/6836 s.
  (?VOICE) 3 /MOD  3 - AY-register-port P!
  16 SWAP 8 + AY!  SWAP 11 AY!!  13 AY!  AY @ AYSELECT ;

: SILENCE ( -- ) \ Silence every voice.
  9 0 DO I HUSH LOOP ;

: SOUND-ON ( -- ) \ Enable all nine voices, on both sides, and silence them.
  AYSETUP SILENCE ;

\ A tone has 109,375 Hz, which is $1AB3F, over its period.
: HZ ( u -- period ) \ The period of a tone of u Hz, from 27 up.
  DUP 27 U< IF DROP 4095 EXIT THEN
  >R  $AB3F 1  R@ 1 RSHIFT 0 D+  R> UM/MOD NIP ;

\ Eight times the periods of the notes 12 to 23. Each is the last over the twelfth root of 2, which is 65536/61858.
: (PERIODS,) ( -- )  53512  12 0 DO  DUP , 61858 UM* NIP  LOOP DROP ;
CREATE (PERIODS) ( -- a )  (PERIODS,)

: NOTE ( n -- period ) \ The period of a note as MIDI counts them, from 21 up: 60 is middle C, and 69 has 440 Hz.
  21 MAX 127 MIN  12 /MOD  SWAP CELLS (PERIODS) + @  SWAP 1+ RSHIFT 1+ 2/ ;
