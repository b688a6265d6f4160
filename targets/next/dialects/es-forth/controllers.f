\ Sticks 0 and 1 are the Kempston joysticks. Paddles 0 and 1 are the Kempston mouse's two axes.

\ Bits 0 to 4 are right, left, down, up and fire. A port with nothing behind it reads $FF.
: (KEMPSTON) ( stick -- bits )
  3 AND DUP 1 > IF DROP 0 EXIT THEN
  24 * $1F + P@  DUP $FF < AND ;

\ By those bits: the Atari's own value, and PMOVE's direction, which is 255 for none.
CREATE (STICK-VALUES) ( -- a )
  15 C, 7 C, 11 C, 3 C,  13 C, 5 C, 9 C, 1 C,  14 C, 6 C, 10 C, 2 C,  12 C, 4 C, 8 C, 0 C,
  255 C, 2 C, 6 C, 255 C,  4 C, 3 C, 5 C, 4 C,  0 C, 1 C, 7 C, 0 C,  255 C, 2 C, 6 C, 255 C,

: STICK ( n -- b ) \ The position of stick n; for n+4, its direction for PMOVE, or 255.
  DUP (KEMPSTON) 15 AND  SWAP 4 AND 4 * +  (STICK-VALUES) + C@ ;

: STRIG ( n -- f ) \ 0 while the button of stick n is down, else 1.
  (KEMPSTON) 1 4 (FIELD) 1 XOR ;

: PADDLE ( n -- b ) \ The position of a paddle, from 1 to 228. One that is not there gives 228.
  7 AND DUP 1 > IF DROP 255 ELSE  10 LSHIFT $FBDF + P@  THEN  227 255 */ 1+ ;

: PTRIG ( n -- f ) \ 0 while the button of paddle n is down, else 1.
  7 AND DUP 1 > IF DROP 1 ELSE  $FADF P@ 1 ROT 1 XOR (FIELD)  THEN ;
