\ Source files on the card. A name is tried as it is, then in HOME, the folder where vForth is installed.

CREATE NEEDS-INC ( -- a ) \ The folder of single words, as a counted string.
  ," inc/"
CREATE NEEDS-LIB ( -- a ) \ The folder of packages, as a counted string.
  ," lib/"
CREATE NEEDS-FN ( -- a ) \ The path that NEEDS is trying, as a counted string.
  40 ALLOT

SELDOM

\ Builds HOME, the name and a zero after the word at HERE, which an error still has to show.
| : >PATH ( a u -- path )
  (HERE) COUNT + 2+ >R
  HOME COUNT R@ SWAP CMOVE  R@ HOME C@ +  2DUP + 0 SWAP C!  SWAP CMOVE  R> ;

| : OPEN-AS ( name u mode -- fh failed? )
  >R >PATH  DUP HOME C@ + 0 R@ F_OPEN IF  DROP 0 R> F_OPEN  ELSE  R> DROP NIP 0  THEN ;

: (OPEN) ( name u -- fh failed? ) \ Open a file for reading, as INCLUDE does. The name must not lie in the heap.
  1 OPEN-AS ;

| : +PATH ( a u -- )  TUCK NEEDS-FN COUNT + SWAP CMOVE  NEEDS-FN C@ + NEEDS-FN C! ;

| CREATE EXTENSION ( -- a )  ," .f"

: NEEDS/ ( folder -- fh failed? ) \ Open the file for NEEDS-W in a folder, given as a counted string.
  0 NEEDS-FN C!  COUNT +PATH  NEEDS-W COUNT +PATH  EXTENSION COUNT +PATH
  NEEDS-FN COUNT (OPEN) ;

| : OPEN-NEEDED ( -- fh )
  NEEDS-W MAP-FN  NEEDS-INC NEEDS/ IF  DROP NEEDS-LIB NEEDS/ 43 ?ERROR  THEN ;

| CREATE NOT-IN-FILE-NAMES ( -- a )  ," :?/*|\<>"  -1 ALLOT CHAR " C,
| CREATE THEIR-STAND-INS ( -- a )  ," _^%&$_{}~"

| : STAND-IN ( c -- c' )  >R  THEIR-STAND-INS 1+ NOT-IN-FILE-NAMES 1+ 9 R> (MAP) ;

OFTEN

| : (BACK) ( u fh -- )  (SEEK-BACK) 45 ?ERROR ;

| : READ-AHEAD ( a u fh -- length used read )  >R OVER SWAP R> F_READ 46 ?ERROR  DUP >R (EOL) R> ;

\ Most lines are short, so a short read comes first. What was read past the line is given back.
| : (READ-LINE) ( a u fh -- length used )
  >R  2DUP 96 MIN R@ READ-AHEAD
  OVER 96 = IF  R@ (BACK) 2DROP  R@ READ-AHEAD  ELSE  >R 2SWAP 2DROP R>  THEN
  OVER - R> (BACK) ;

: F_GETLINE ( a u fh -- n ) \ Read a line; blanks and a zero fill the u bytes. n counts its end; 0 at the end.
  >R 2DUP R> (READ-LINE)  OVER 1+ MIN >R
  TUCK - >R + R>  DUP IF  2DUP BLANK  + 1- 0 SWAP C!  ELSE 2DROP THEN  R> ;

: MAP-FN ( a -- ) \ In a counted string, replace the characters that a file name cannot hold.
  COUNT BOUNDS ?DO  I C@ STAND-IN I C!  LOOP ;

: NEEDS-F ( -- ) \ Include the file for NEEDS-W, from inc/ or else from lib/.
  OPEN-NEEDED F_INCLUDE ;
