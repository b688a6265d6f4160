\ The keyboard part: timed and single keys, and the listing that TAB pauses.

$5C3B CONSTANT FLAGS ( -- a )  \ bit 5 is set while a key waits to be taken

\ The BBC Micro's number for each key of the Spectrum's matrix, a half-row to a line.
CREATE MATRIX ( -- a )
    1 C, 98 C, 67 C, 83 C, 100 C,  \ SHIFT Z X C V
   66 C, 82 C, 51 C, 68 C,  84 C,  \ A S D F G
   17 C, 34 C, 35 C, 52 C,  36 C,  \ Q W E R T
   49 C, 50 C, 18 C, 19 C,  20 C,  \ 1 2 3 4 5
   40 C, 39 C, 22 C, 37 C,  53 C,  \ 0 9 8 7 6
   56 C, 55 C, 38 C, 54 C,  69 C,  \ P O I U Y
   74 C, 87 C, 71 C, 70 C,  85 C,  \ RETURN L K J H
   99 C,  2 C, 102 C, 86 C, 101 C, \ SPACE CTRL M N B

\ Its keys that are two on the Spectrum, by the numbers above.
: CHORD, ( key shift other -- )  ROT C, C, C, ;
CREATE CHORDS ( -- a )
   97 1 49 CHORD,   65 1 50 CHORD,    90 1 40 CHORD,  113 1 99 CHORD,  \ TAB CAPS-LOCK DELETE ESCAPE
   26 1 20 CHORD,   42 1 53 CHORD,    58 1 37 CHORD,  122 1 22 CHORD,  \ left down up right
  103 2 86 CHORD,  104 2 102 CHORD,  105 2 100 CHORD,  73 2 98 CHORD,  \ , . / :
   88 2 55 CHORD,   24 2 70 CHORD,    72 2 50 CHORD,   25 2 85 CHORD,  \ ; - @ ^
HERE CONSTANT CHORDS-END ( -- a )

: MATRIX-DOWN? ( key -- f )
  0 SWAP  40 0 DO
    DUP MATRIX I + C@ = IF
      NIP  I 5 /MOD $100 SWAP LSHIFT $FFFE XOR P@  SWAP RSHIFT 1 AND 0=  SWAP
    THEN
  LOOP DROP ;

: DOWN? ( key -- f )
  DUP MATRIX-DOWN? SWAP  CHORDS-END CHORDS DO
    DUP I C@ = IF  NIP I 1+ C@ MATRIX-DOWN? I 2+ C@ MATRIX-DOWN? AND  SWAP  THEN
  3 +LOOP DROP ;

: TYPED? ( -- f )  ?TERMINAL IF ITS ESCAPE THEN  FLAGS C@ 32 AND ;

\ A frame is two hundredths of a second.
: TIMED-KEY ( hundredths -- c | -1 )
  1+ 1 RSHIFT BEGIN  DUP 0= TYPED? OR 0= WHILE  1FRAME 1-  REPEAT DROP
  TYPED? IF KEY BBC-CODE ELSE -1 THEN ;

: TEST-KEY ( n -- c | -1 | 0 )  DUP 0< IF TYPED? DROP NEGATE DOWN? ELSE TIMED-KEY THEN ;
: TAB-DOWN? ( -- f )  -97 TEST-KEY NEGATE ;

: STOPPED? ( -- f )
  TAB-DOWN? DUP IF DROP  BEGIN TAB-DOWN? 0= UNTIL  ITS KEY BL -  THEN ;

: LIST-NAMES ( -- )
  CR 0 OUT !  CONTEXT @ @ BEGIN  DUP 0= STOPPED? OR 0= WHILE
    DUP FAR C@ $20 AND 0= IF
      DUP FAR C@ $1F AND OUT @ + C/L < 0= IF  CR 0 OUT !  THEN  DUP ID.
    THEN
    FAR 1 TRAVERSE 1+ @
  REPEAT DROP ;

' TEST-KEY OURS ?KEY RUNS
' TAB-DOWN? OURS ?TAB RUNS
' LIST-NAMES OURS VLIST RUNS
