\ Directories. Quotes may enclose a path that has blanks in it.

NEEDS (FILE-NAME)
NEEDS F_CHDIR
NEEDS M_GETSETDRV
CREATE (HOME) ( -- a )
  ," C:/tools/vForth"
: (SELECT-DRIVE) ( a -- )
  DUP 1+ C@ [CHAR] : = IF
    DUP C@ UPPER [CHAR] A - 8 * 1+ M_GETSETDRV 44 ?ERROR DROP
  THEN DROP ;
: CD ( "path" -- ) \ Change directory, and drive if the path names one; with no path, go to C:/tools/vForth.
  (FILE-NAME) DUP C@ 0= IF DROP (HOME) 1+ THEN
  DUP F_CHDIR 39 ?ERROR (SELECT-DRIVE) ;

: (ZCOUNT) ( a -- a u ) \ Measure a text that a 0 byte ends.
  DUP BEGIN DUP C@ WHILE 1+ REPEAT OVER - ;

NEEDS F_GETCWD
NEEDS (ZCOUNT)
NEEDS (?ROOM)
: PWD ( -- ) \ Print the current directory.
  263 (?ROOM)  PAD F_GETCWD 44 ?ERROR  PAD (ZCOUNT) TYPE SPACE ;

NEEDS (FILE-NAME)
NEEDS F_MKDIR
: MAKEDIR ( "path" -- ) \ Make a directory.
  (FILE-NAME) F_MKDIR 44 ?ERROR ;

NEEDS (FILE-NAME)
NEEDS F_RMDIR
: REMOVEDIR ( "path" -- ) \ Remove an empty directory.
  (FILE-NAME) F_RMDIR 44 ?ERROR ;

CREATE (EVERYTHING) ( -- a )
  ," *.*"
CREATE WILDCARD-SPEC ( -- a ) \ The pattern that DIR takes when its path has none, ended by a 0 byte.
  (EVERYTHING) 1+ HERE 32 ALLOT 4 CMOVE
: WILDCARD ( "pattern" -- ) \ Make DIR list only the names that fit a pattern of up to 31 characters; with none, all again.
  BL WORD  DUP 1+ C@ 0= IF DROP (EVERYTHING) THEN  COUNT DUP 31 > 37 ?ERROR
  0 OVER WILDCARD-SPEC + C!  WILDCARD-SPEC SWAP CMOVE ;

NEEDS PAD"
: IDE_PATH ( a n -- f ) \ For n from 0 to 3: change to, read, make or remove the directory at a, below $BFE0, which 255 ends.
  >R 0 0 R> $01B1 M_P3DOS >R 2DROP 2DROP R> ;
: (PARSE-PATH) ( "path" -- a ) \ The next word, in PAD, as IDE_PATH takes it.
  BL WORD COUNT  OVER C@ 0= 0= AND  TUCK (>PAD)  255 SWAP PAD + C!  PAD ;

NEEDS (FILE-NAME)
NEEDS (OPEN-FILE)
NEEDS WILDCARD
NEEDS .FAT-DATE
NEEDS .FAT-TIME
NEEDS (ZCOUNT)
NEEDS (STOP?)
NEEDS (?ROOM)
\ An entry is read to PAD: attributes, name and 0, time, date, size.
\ The pattern lies beyond the longest entry.
: (PATTERN) ( -- a )
  PAD 280 + ;
: (PATTERN!) ( a -- )
  (ZCOUNT) 1+ (PATTERN) SWAP CMOVE ;
: (WILD?) ( a -- f )
  0 SWAP (ZCOUNT) BOUNDS ?DO
    I C@ [CHAR] * = OR  I C@ [CHAR] ? = OR
  LOOP ;
: (LAST-NAME) ( a1 -- a2 )
  DUP (ZCOUNT) BOUNDS ?DO
    I C@ [CHAR] / =  I C@ [CHAR] \ = OR  I C@ [CHAR] : = OR
    IF DROP I 1+ THEN
  LOOP ;
\ Takes the pattern off the path. What is left may be empty, so it gets a dot.
: (SPLIT-PATH) ( a -- )
  WILDCARD-SPEC (PATTERN!)
  (LAST-NAME)  DUP (WILD?) IF DUP (PATTERN!) 0 OVER C! THEN
  DUP HERE 1+ = OVER C@ 0= AND IF [CHAR] . SWAP ! ELSE DROP THEN ;
: (.ENTRY) ( -- )
  CR PAD 1+ (ZCOUNT)  2DUP TYPE  28 OVER - 1 MAX SPACES
  + 1+  DUP 2+ @ .FAT-DATE 2 SPACES  DUP @ .FAT-TIME
  PAD C@ $10 AND IF DROP ."   d" ELSE 4 + DUP @ SWAP 2+ @ 11 D.R THEN ;
: (.ENTRIES) ( fh -- f )
  >R BEGIN
    PAD (PATTERN) R@ F_READDIR IF R> 2DROP -1 EXIT THEN
    DUP IF (.ENTRY) THEN  0= (STOP?) OR
  UNTIL R> DROP 0 ;
: DIR ( "path" -- ) \ List a directory, by default the current one; the path may end in a pattern such as *.f. EDIT pauses and BREAK stops.
  280 256 + (?ROOM)  (FILE-NAME) DUP (SPLIT-PATH)  F_OPENDIR 39 ?ERROR
  BASE @ >R DECIMAL  DUP (.ENTRIES) CR  R> BASE !
  46 ROT (CLOSE-FILE) ;
