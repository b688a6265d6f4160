\ Sound effects in the .afx format, on nine voices. Run AFXFRAME at every interrupt, and start an effect by
\ storing its address in a voice's cell of AFX-CH-DESC. Voices 0 to 2 are chip 3's, and 6 to 8 chip 1's.
\
\   a frame   | no noise | noise follows | tone follows | no tone | volume, 4 bits |  period  noise
\
\ A noise of 32 or more ends the effect.

NEEDS AY

CREATE AFX-CH-DESC ( -- a ) \ Two cells for each voice: its effect's next frame, or under 256 for none, and a count of frames.
  HERE 36 DUP ALLOT ERASE
CREATE AFX-MIXER ( -- a ) \ The mixer of chips 3, 2 and 1, as the effects have left it.
  $3F C, $3F C, $3F C,

: (AFX-MIX) ( flags voice -- )
  3 /MOD AFX-MIXER + >R  SWAP 4 RSHIFT 9 AND OVER LSHIFT
  9 ROT LSHIFT R@ C@ TUCK AND XOR OR  DUP R> C!  7 AY! ;

: (AFX-STEP) ( a voice -- a' | 0 ) \ Play one frame on a voice whose chip is selected.
  >R COUNT SWAP
  OVER $20 AND IF  DUP @ R@ 3 MOD 2* AY!!  CELL+  THEN
  OVER $40 AND IF  COUNT DUP 31 > IF  DROP 2DROP 0 R> 3 MOD 8 + AY!  0 EXIT  THEN  6 AY!  THEN
  SWAP  DUP 15 AND R@ 3 MOD 8 + AY!  R> (AFX-MIX) ;

: (AFX-VOICE) ( descriptor -- )
  DUP AFX-CH-DESC - 2/ 2/  DUP 3 / 3 - AY-register-port P!
  OVER @ SWAP (AFX-STEP)  2DUP SWAP !
  IF 1 SWAP CELL+ +! ELSE -1 SWAP CELL+ ! THEN  AY @ AYSELECT ;

: AFXFRAME ( -- ) \ Play one frame of each voice that has an effect.
  AFX-CH-DESC 36 BOUNDS DO  I 1+ C@ IF I (AFX-VOICE) THEN  4 +LOOP ;
