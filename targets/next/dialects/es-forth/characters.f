\ User-defined characters. A font is in ASCII order, and the system variable CHARS points at the one in use.

: (GLYPH) ( c -- a )  8 * $5C36 @ + ;

\ NextZXOS prints from a copy, which the control code 31 renews.
: (RENEW) ( -- )  31 (EMITC) 8 (EMITC) ;
: (FONT!) ( a -- )  $5C36 !  (RENEW) ;

: ATARI ( -- ) \ Print with the machine's own characters.
  $3C00 (FONT!) ;

: CUSTOM ( -- ) \ Print with the user's characters.
  (USER-FONT) (ENABLED) (FONT!) ;

: DOWNLOAD ( -- ) \ Make the user's characters a copy of the machine's own.
  $3D00 (USER-FONT) (ENABLED) 256 + 768 CMOVE  (RENEW) ;

: USER-CHAR ( -- ) \ Reserve the user's characters in the dictionary, and start to use them.
  (USER-FONT) @ 149 (?FAIL)  1024 (RESERVE) (USER-FONT) !  DOWNLOAD CUSTOM ;

\ The Atari numbers its glyphs from the blank, and has ASCII's first 32 after the capitals.
: DEF-CHAR ( b8 .. b1 n -- ) \ Redefine glyph n. The byte on top is its top row.
  127 AND  DUP 96 < IF 32 + 96 MOD THEN
  8 * (USER-FONT) (ENABLED) +  8 BOUNDS DO I C! LOOP  (RENEW) ;
