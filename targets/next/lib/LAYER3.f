\ The tilemap: its modes and its palette. The map lies at $4000, over the Spectrum's screen, and the tiles
\ are placed so that the first printable character, tile 32, lies at $4A00 or $5400.

: LAYER3 ( -- ) \ Nothing: it shows that the library is loaded.
  ;

: TILE-MODE: ( map tiles ula control "name" -- ) \ Define a word that puts these in the registers $6E, $6F, $68 and $6B.
  CREATE C, C, C, C,
  DOES>  COUNT $6B REG!  COUNT $68 REG!  COUNT $6F REG!  C@ $6E REG! ;

0 0 0 0 TILE-MODE: TILE-OFF ( -- ) \ Hide the tilemap, and show the Spectrum's screen again.
0 $06 $80 %10000001 TILE-MODE: TILE-40 ( -- ) \ Show 40 by 32 tiles of 16 colours, each with an attribute.
0 $13 $80 %11001001 TILE-MODE: TILE-80 ( -- ) \ Show 80 by 32 tiles of two colours, each with an attribute.
0 $13 $80 %11101001 TILE-MODE: TILE-TXT ( -- ) \ Show 80 by 32 tiles of two colours, a byte to each.

: SET-PAL ( colour index -- ) \ Set an entry of the palette being edited, as RRRGGGBB.
  $40 REG!  $41 REG! ;
: GET-PAL ( index -- colour ) \ Read an entry of the palette being edited.
  $40 REG!  $41 REG@ ;
: TILE-PALETTE-SELECT-1ST ( -- ) \ Edit the tilemap's first palette.
  $43 REG@ $8F AND $30 OR $43 REG! ;
: TILE-PALETTE-SETUP ( register -- ) \ Edit the tilemap's first palette, and clear a Next register; 0 stands for none.
  TILE-PALETTE-SELECT-1ST  ?DUP IF  0 SWAP REG!  THEN ;

: TILE-PALETTE: ( n register "name" -- ) \ Define a word that runs TILE-PALETTE-SETUP, and sets the n entries that PAL, then appends.
  CREATE C, C,
  DOES>  COUNT TILE-PALETTE-SETUP  COUNT 2* BOUNDS ?DO  I COUNT SWAP C@ SET-PAL  2 +LOOP ;
: PAL, ( colour index -- ) \ Append an entry to a palette.
  SWAP C, C, ;

8 0 TILE-PALETTE: TILE-40-PALETTE ( -- ) \ Yellow, red, pink and white on blue, in entries 6 and 1 of four palettes of 16.
  $01 $01 PAL,  $D8 $06 PAL,  $01 $11 PAL,  $C0 $16 PAL,  $01 $21 PAL,  $C1 $26 PAL,  $01 $31 PAL,  $DB $36 PAL,
8 0 TILE-PALETTE: TILE-80-PALETTE ( -- ) \ Yellow, white, red and pink on blue, in four pairs.
  $01 0 PAL,  $F9 1 PAL,  $01 2 PAL,  $DB 3 PAL,  $01 4 PAL,  $C0 5 PAL,  $01 6 PAL,  $C1 7 PAL,
2 $6C TILE-PALETTE: TILE-TXT-PALETTE ( -- ) \ Yellow on blue, for every tile that has no attribute.
  $01 0 PAL,  $F9 1 PAL,
