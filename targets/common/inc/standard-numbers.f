\ Numbers as other Forths write them.

\ $7830 is 0x, and & is decimal. A quote and a character are its code, with a closing quote or without.
: (CHARACTER?) ( a -- f )
  DUP C@ 2 =  OVER C@ 3 = 2 PICK 3 + C@ [CHAR] ' = AND OR  SWAP 1+ C@ [CHAR] ' = AND ;
: (DIGITS?) ( a -- ud f )
  -1 DPL !  0 0 2 PICK (NUMBER)  3 PICK 1+ OVER - >R
  BEGIN DUP C@ [CHAR] . = WHILE  0 DPL ! (NUMBER)  REPEAT
  C@ BL > 0= R> AND >R ROT DROP R> ;
: (NUMBER?) ( a -- d true | false ) \ Convert a counted string, which a blank follows. Only a point marks a double.
  DUP (CHARACTER?) IF  2+ C@ 0  -1 DPL !  -1 EXIT  THEN
  BASE @ >R  (SGN) >R (PREFIX)  DUP 1+ @ $7830 = BASE @ 34 < AND IF 2+ HEX THEN
  DUP 1+ C@ [CHAR] & = IF 1+ DECIMAL THEN  R> IF -1 ELSE (SGN) THEN >R
  (DIGITS?) IF R> D+- -1 ELSE R> DROP 2DROP 0 THEN  R> BASE ! ;
