\ The tune has voice 0 of the sound chips, shots voice 1 and blasts voice 2.

NEEDS EFFECTS

CREATE ZAP-SOUND    60 300 10 SWEEP,  END,
CREATE BLAST-SOUND  10 13 3 NOISE,  18 10 5 NOISE,  28 6 8 NOISE,  END,
CREATE CRASH-SOUND  31 15 8 NOISE,  400 2400 30 SWEEP,  END,

: BAR, ( note -- ) \ Add four notes of ten frames on this root; 60 is middle C.
  DUP 10 NOTE,  DUP 12 + 10 NOTE,  DUP 7 + 10 NOTE,  12 + 10 NOTE, ;

CREATE THEME  45 BAR,  45 BAR,  41 BAR,  41 BAR,  48 BAR,  48 BAR,  43 BAR,  40 BAR,  END,

: NOISES ( -- ) \ Start the tune.
  SOUND-ON  THEME 0 TUNE ;

: ZAPS ( -- )  ZAP-SOUND 1 EFFECT ;
: BLASTS ( -- )  BLAST-SOUND 2 EFFECT ;
: CRASHES ( -- )  CRASH-SOUND 2 EFFECT ;
