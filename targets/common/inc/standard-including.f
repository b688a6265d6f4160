\ Including a file whose name is a string, and including it only once.

VARIABLE (AHEAD) ( -- a ) \ Holds -1 while the dialect reads a file for the first time, and 1 as it begins the second.

CREATE (FILES-READ) ( -- a ) \ The bytes of it that are in use, then two sums of the path of each file included so far.
  0 , 128 ALLOT

\ (PATHS) holds the paths of the files being included, as counted strings after an empty one.
\ (PATH) holds the innermost.
NEEDS (INTERCEPT)  NEEDS (AHEAD)  NEEDS (FILES-READ)
CREATE (PATHS) ( -- a )
  0 C, 200 ALLOT
CREATE (PATH) ( -- a )
  (PATHS) ,
VARIABLE (BY-PATH) ( -- a )
: (NEW-PATH) ( -- a )
  (PATH) @ COUNT + ;
: (+PATH) ( a u -- )
  (NEW-PATH) COUNT +  2DUP + (PATHS) - 200 SWAP U< 37 ?ERROR
  SWAP DUP (NEW-PATH) +!  CMOVE ;
: (FOLDER) ( -- a u )
  (PATH) @ COUNT BEGIN DUP WHILE  2DUP + 1- C@ [CHAR] / - WHILE  1-  REPEAT THEN ;
: (FOUND-IN?) ( a1 u1 folder u2 -- a1 u1 f )
  0 (NEW-PATH) C!  (+PATH) 2DUP (+PATH)  (NEW-PATH) COUNT (OPEN) IF DROP 0 ELSE F_CLOSE DROP -1 THEN ;
CREATE (STOCK-FOLDER) ( -- a )
  ," dialects/standard/"
\ A name is tried beside the file that gives it, then as it is, then among the files that other Forths have.
: (FIND-PATH) ( a u -- )
  (FOLDER) (FOUND-IN?) 0= IF  0 0 (FOUND-IN?) 0= IF
    (STOCK-FOLDER) COUNT (FOUND-IN?) 0= 43 ?ERROR
  THEN THEN 2DROP ;
\ Gives the sums of the new path, and whether they are new too.
: (UNREAD?) ( -- x1 x2 f )
  0 0 (NEW-PATH) COUNT BOUNDS ?DO  I C@ UPPER + TUCK 157 * + SWAP 31 *  LOOP
  (FILES-READ) CELL+ (FILES-READ) @ BOUNDS ?DO
    2DUP I 2@ DNEGATE D+ OR 0= IF  R> R> 2DROP 0 EXIT  THEN
  4 +LOOP -1 ;
\ The file goes through the kernel's INCLUDE, which is where a debugger looks for it.
: (OPEN-PATH) ( body "file" -- fh )
  DROP (BY-PATH) @ 0= IF [ ' OPEN< ] (FORMER) EXIT THEN
  (AHEAD) @ (BY-PATH) !  (PATH) @ COUNT (OPEN) 43 ?ERROR ;
' OPEN< (INTERCEPT)
: (DROP-PATHS) ( body -- )
  DROP (PATHS) (PATH) !  0 (BY-PATH) !  [ ' QUIT ] (FORMER) ;
' QUIT (INTERCEPT)
: (INCLUDE-NEW) ( -- )
  (UNREAD?) (FILES-READ) @ 128 < AND IF
    4 (FILES-READ) +!  (FILES-READ) DUP @ + CELL- 2!
  ELSE 2DROP THEN
  (PATH) @ >R  (NEW-PATH) (PATH) !  -1 (BY-PATH) ! INCLUDE  R> (PATH) ! ;
: INCLUDED ( a u -- ) \ Interpret the text file that a string names.
  (FIND-PATH) (INCLUDE-NEW) ;

NEEDS INCLUDED  NEEDS PARSE-NAME
: STD-INCLUDE ( "file" -- ) \ As INCLUDE, but look beside the including file first, and let REQUIRE know.
  PARSE-NAME INCLUDED ;

NEEDS INCLUDED
: REQUIRED ( a u -- ) \ As INCLUDED, unless that file has been included already.
  (FIND-PATH) (UNREAD?) NIP NIP IF (INCLUDE-NEW) THEN ;

NEEDS REQUIRED  NEEDS PARSE-NAME
: REQUIRE ( "file" -- ) \ Interpret a text file, unless it has been included already.
  PARSE-NAME REQUIRED ;

\ The 48K has it too, since the block word would do harm in its place.
3 CONSTANT STD-R/W ( -- fam ) \ Open a file for reading and writing. vForth's own R/W moves a block.
