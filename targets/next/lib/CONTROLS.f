\ Joysticks, and keys that stand in for one. Each gives a bit for every way that is held.

NEEDS KEYBOARD  NEEDS REG-BITS!

1 CONSTANT JOY-RIGHT ( -- bit ) \ In JOYSTICK and CONTROLS: right.
2 CONSTANT JOY-LEFT ( -- bit ) \ Left.
4 CONSTANT JOY-DOWN ( -- bit ) \ Down.
8 CONSTANT JOY-UP ( -- bit ) \ Up.
16 CONSTANT JOY-FIRE ( -- bit ) \ The fire button.
32 CONSTANT JOY-FIRE2 ( -- bit ) \ The second button.

: JOYSTICKS-ON ( -- ) \ Make both sockets Kempston joysticks, whatever the user has set them to.
  $42 $FA 5 REG-BITS! ;

\ A port that no joystick answers has every bit set.
CODE JOYSTICK ( n -- bits ) \ Read joystick 1 or 2.
  POP HL|  XORA A|  BIT 1| L|
  JRF NZ'| HOLDPLACE  INA $1F P,  JR HOLDPLACE  SWAP HERE DISP,  INA $37 P,  HERE DISP,
  LDX HL| 0 NN,  CPN $FF N,  JRF Z'| HOLDPLACE  LD L'| A|  HERE DISP,
  PUSH HL|  NEXT C;

: KEY# ( char -- n ) \ The number of the key with this letter, digit, blank or 13 on it; NO-KEY if there is none.
  UPPER  NO-KEY  40 0 DO  OVER KEY-NAMES I + C@ = IF DROP I LEAVE THEN  LOOP NIP ;

: (SWITCH) ( n -- x )  KEY#>RM SWAP $FF00 AND OR ;
: (SWITCH,) ( "key" -- )  CHAR KEY# (SWITCH) , ;

\ Each key is a mask and a half-row, for fire, up, down, left and right. The arrows are the digits with CAPS SHIFT.
CREATE (SWITCHES) ( -- a )
  BL KEY# (SWITCH) ,  (SWITCH,) Q  (SWITCH,) A  (SWITCH,) O  (SWITCH,) P
  (SWITCH,) 0  (SWITCH,) 7  (SWITCH,) 6  (SWITCH,) 5  (SWITCH,) 8

: CONTROL! ( n bit -- ) \ Let key n give one of the five lowest bits of CONTROLS, in place of P, O, A, Q or the space.
  OVER 40 U< 0= 10 ?ERROR
  0  5 0 DO  OVER 16 I RSHIFT = IF  DROP (SWITCHES) I CELLS +  THEN  LOOP NIP
  DUP 0= 10 ?ERROR  SWAP (SWITCH) SWAP ! ;

CODE (KEY-BITS) ( -- bits )
  EXX  LDX HL| (SWITCHES) NN,  LDX DE| 0 NN,  LDN B'| 10 N,
  HERE
    LD C'| (HL)|  INCX HL|  LD A'| (HL)|  INCX HL|
    INA $FE P,  ANDA C|  SUBN 1 N,  RL E|  RL D|
  DJNZ BACK,
  LD A'| E|  LDN B'| 5 N,  BSRLDE,B  ANDN $1F N,  ORA E|  LD E'| A|  PUSH DE|  EXX  NEXT C;

: CONTROLS ( -- bits ) \ Read joystick 1 together with Q, A, O, P and the space, and the arrows and 0.
  1 JOYSTICK (KEY-BITS) OR ;

VARIABLE (WERE-HELD) ( -- a )
: NEW-CONTROLS ( -- bits ) \ The bits of CONTROLS that were not set when this last ran.
  CONTROLS  DUP (WERE-HELD) @ OVER AND XOR  SWAP (WERE-HELD) ! ;

: >STEP ( bits -- dx dy ) \ Turn the bits into a step across and a step down, each -1, 0 or 1.
  DUP 1 AND  OVER 2/ 1 AND -  SWAP 2/ 2/  DUP 1 AND  SWAP 2/ 1 AND - ;
