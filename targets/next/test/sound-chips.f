\ AY, AFXFRAME and AFXPLAY, by what the chips' registers hold.
NEEDS TESTING  NEEDS AFXPLAY

: AY@ ( register -- c )  AY-register-port P!  AY-register-port P@ ;
: PERIOD@ ( register -- u )  DUP AY@ SWAP 1+ AY@ 8 LSHIFT OR ;

T{ AYSETUP  AY @  8 REG@ 2 AND  9 REG@ $E0 AND  7 AY@ -> 1 2 $E0 255 }T
T{ DISABLE-MONO 9 REG@ $E0 AND -> 0 }T
T{ $123 2 AY!!  2 AYSELECT $456 2 AY!!  0 AYSELECT 2 PERIOD@  1 AYSELECT 2 PERIOD@ -> $456 $123 }T

\ A tone and a noise, then neither, then the tone alone, and the end.
CREATE EFFECT  $6C C, 500 , 9 C,  $98 C,  $84 C,  $D0 C, $20 C,
: VOICE ( n -- a )  4 * AFX-CH-DESC + ;
: STEP ( -- volume mixer )  AFXFRAME  9 AY@ 7 AY@ ;

2 AYSELECT  0 EFFECT 4 VOICE 2!
T{ STEP  2 PERIOD@  6 AY@ -> 12 %101101 500 9 }T
T{ STEP STEP  4 VOICE 2@ -> 8 %111111 4 %111101 3 EFFECT 6 + }T
T{ STEP DROP  4 VOICE 2@  AY @ -> 0 -1 0 2 }T
T{ 0 8 AY!  EFFECT 0 VOICE !  AFXFRAME  8 AY@  3 AYSELECT 8 AY@ -> 0 12 }T

T{ 1 AYSELECT EFFECT afxChDesc !  AFXWORKER  afxChDesc @ 9 AY@ -> EFFECT 4 + 12 }T

\ The block is not marked as changed.
T{ 1 AYSELECT 0 2 AY!!  EFFECT 4400 BLOCK 8 CMOVE AFXPLAY EMPTY-BUFFERS  2 PERIOD@ 9 AY@ 7 AY@ -> 500 0 255 }T

.TESTS
