\ The display mode of the editors and the terminal: LAYER 1,2.

NEEDS IDE_MODE@  NEEDS IDE_MODE!
\ IDE_MODE@ calls LAYER 1,2 mode 9. Layer 2 would hide it, and has to be switched off.
: (GLYPH-WIDTH!) ( n -- )
  30 EMITC EMITC ;
: (TEXT-MODE) ( width -- old ) \ Select LAYER 1,2 with glyphs of that many pixels, and give the mode to go back to.
  IDE_MODE@ NIP NIP NIP
  DUP 3 AND 2 = IF $0200 IDE_MODE! THEN
  DUP 9 - IF  $0102 IDE_MODE!  26 EMITC 0 EMITC  THEN
  IDE_MODE@ DROP NIP NIP $FF00 AND OR  SWAP (GLYPH-WIDTH!) ;
: (OLD-MODE) ( old -- ) \ Go back to the mode that (TEXT-MODE) left.
  DUP 8 RSHIFT (GLYPH-WIDTH!)  $FF AND
  DUP 9 = IF DROP EXIT THEN
  DUP 3 AND 2 = IF DROP $0201 ELSE 4 /MOD SWAP 8 LSHIFT OR THEN IDE_MODE! ;
