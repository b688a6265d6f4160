\ File names, as the words that save and load take them.

NEEDS (?ROOM)
: (>PAD) ( a u -- )
  DUP (?ROOM)  >R PAD R@ CMOVE>  0 PAD R> + C! ;
: (PAD") ( -- )
  R> COUNT 2DUP + 1+ >R (>PAD) ;
: PAD" ( "name<quote>" -- ) \ Put a file name in PAD, ended by a 0 byte; in a definition, when that runs.
  STATE @ IF COMPILE (PAD") ," ELSE [CHAR] " WORD COUNT (>PAD) THEN ;
IMMEDIATE
