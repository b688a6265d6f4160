\ The beeper.

: (SLOWLY) ( xt -- ) \ Run a word at 3.5 MHz.
  EXECUTE ;

NEEDS (SLOWLY)  NEEDS [']
CODE BLEEP ( cycles period -- ) \ Sound the ROM's beeper, at whatever speed the machine runs.
  POP HL|  EXDEHL  EX(SP)HL  EXDEHL  PUSH BC|  PUSH IX|
  CALL $03B5 AA,
  POP IX|  POP BC|  POP DE|  NEXT C;
: BLEEP-CALC ( ms 8*Hz -- cycles period ) \ Work out what BLEEP needs for a note.
  TUCK UM* 8000 UM/MOD NIP  3,500,000 3 PICK UM/MOD NIP 29 -  ROT DROP ;
CREATE (OCTAVE) ( -- a )
  2093 , 2217 , 2349 , 2489 , 2637 , 2794 ,
  2960 , 3136 , 3322 , 3520 , 3729 , 3951 ,
: BEEP-PITCH ( pitch -- 8*Hz ) \ The frequency of the note so many semitones above middle C, kept within -63 to 59.
  -63 MAX 59 MIN  S>D 12 FM/MOD >R  CELLS (OCTAVE) + @
  R> DUP 0< IF NEGATE RSHIFT ELSE LSHIFT THEN ;
: BEEP ( ms pitch -- ) \ Play a note.
  BEEP-PITCH BLEEP-CALC ['] BLEEP (SLOWLY) ;
