\ Saving the running system as a program that starts by itself.

NEEDS (OPEN-FILE)
: (START-WITH) ( xt1 xt2 -- xt3 xt4 )
  [ ' COLD >BODY ] LITERAL  DUP >R 2@ 2SWAP R> 2! ;
: (TAKE) ( a -- x )
  DUP @ 0 ROT ! ;
\ The saved kernel must not believe that it holds a page or a file.
: (WHILE-STOPPED) ( main xt -- f ) \ Run xt ( -- f ) with memory as a program that runs main and then BYE needs it.
  FLUSH EMPTY-BUFFERS
  [ ' BYE ] LITERAL ROT (START-WITH) >R >R
  (POWER-DOWN)
  BLK-FH (TAKE) >R  (NEST) (TAKE) >R  (PAGES-END) (TAKE) >R
  EXECUTE
  R> (PAGES-END) !  R> (NEST) !  R> BLK-FH !
  (POWER-UP)
  R> R> (START-WITH) 2DROP ;
: (WRITE-HEAP) ( u fh -- f ) \ Write the heap's first u pages.
  0 ROT 0 DO  I $20 + MMU7!  $E000 $2000 3 PICK (WRITE-FILE) OR  LOOP NIP ;

NEEDS (OPEN-FILE)
NEEDS (WHILE-STOPPED)
NEEDS (?ROOM)
\ PAD holds the word's name, as a counted string.
: (ZAP-FILE) ( suffix -- fh failed )
  COUNT 1+ PAD COUNT + SWAP CMOVE  PAD 1+ 0 $0E F_OPEN ;
: (ZAP-PART) ( from to suffix -- failed )
  (ZAP-FILE) IF DROP 2DROP -1 EXIT THEN
  >R OVER - R@ (WRITE-FILE)  R> F_CLOSE OR ;
CREATE (CORE-SUFFIX) ( -- a )
  ," -core.bin"
CREATE (USER-SUFFIX) ( -- a )
  ," -user.bin"
CREATE (HEAP-SUFFIX) ( -- a )
  ," -heap.bin"
: (ZAP-PARTS) ( -- failed )
  0 +ORIGIN HERE (CORE-SUFFIX) (ZAP-PART)
  R0 @ LIMIT @ (USER-SUFFIX) (ZAP-PART) OR
  (HEAP-SUFFIX) (ZAP-FILE) IF 2DROP -1 EXIT THEN
  2 OVER (WRITE-HEAP)  SWAP F_CLOSE OR OR ;
\ Standard-Loader.bas loads one bank of heap.
: ZAP ( "name" -- ) \ Save name-core.bin, name-user.bin and name-heap.bin, which Standard-Loader.bas runs as that word and then BYE.
  '  $4000 HP@ U< 12 ?ERROR
  HERE C@ 10 + (?ROOM)  HERE PAD HERE C@ 1+ CMOVE>  PAD MAP-FN
  [ ' (ZAP-PARTS) ] LITERAL (WHILE-STOPPED) 47 ?ERROR ;

\ A NEX file that held bank 5 would overwrite the system variables. So page 1 carries
\ $6100-$7FFF, with this code first: four bytes for Forth to return to, then the entry.
CODE (NEX-LAUNCHER) ( -- ) \ The code that starts a NEX file made by ZAP"; not to be run.
  NEXTREG 2 P, 1 N,                             \ reset
  LDX HL| $E100 NN,  LDX DE| $6100 NN,  LDX BC| $1F00 NN,  LDIR
  LDHL() $5C53 AA,  LD()HL $5C4B AA,            \ no BASIC program, variables or line
  LDN (HL)'| $80 N,  INCX HL|  LD()HL $5C59 AA,
  LDN (HL)'| 13 N,  INCX HL|  LDN (HL)'| $80 N,  INCX HL|
  LD()HL $5C61 AA,  LD()HL $5C63 AA,  LD()HL $5C65 AA,
  LDX HL| $28 NN,  LD()HL (PAGES-END) AA,
  LDN A'| $20 N,
  HERE                                          \ reserve the heap; BASIC's claim on it has lapsed
    PUSH AF|  LD E'| A|  LDX HL| 2 NN,
    EXX  LDX DE| $01BD NN,  LDN C'| 7 N,  RST 08|  $94 C,
    POP AF|  INC A'|  CPN $28 N,
  JRF NZ'| BACK,
  LDX BC| $0102 NN,  LDN A'| 1 N,               \ LAYER 1,2
  EXX  LDX DE| $01D5 NN,  LDN C'| 7 N,  RST 08|  $94 C,
  LDN A'| 2 N,  CALL $1601 AA,  LDN A'| 14 N,  RST 10|
  LDX HL| $6100 NN,  PUSH HL|  LD()X SP| $5C3D AA,   \ BYE and ROM errors both reset
  EI  JP $6366 AA,
C;

NEEDS PAD"
NEEDS (OPEN-FILE)
NEEDS (WHILE-STOPPED)
NEEDS (NEX-LAUNCHER)
NEEDS (?ROOM)
CREATE (NEX-SIGNATURE) ( -- a )
  ," NextV1.2"
CREATE (NEX-SUFFIX) ( -- a )
  ," .nex"
VARIABLE (NEX-FILE) ( -- a )
: (HEAP-BANKS) ( -- u )
  HP@ 14 RSHIFT 1+ ;
\ Banks 2 and 0, then the heap's from 16 on.
: (NEX-HEADER) ( -- a u )
  PAD 512 ERASE  (NEX-SIGNATURE) COUNT PAD SWAP CMOVE
  (HEAP-BANKS) 2+ PAD 9 + C!  $6100 PAD 12 + !  $E104 PAD 14 + !
  1 PAD 18 + C!  1 PAD 20 + C!  PAD 34 + (HEAP-BANKS) 1 FILL
  PAD 512 ;
: (NEX+) ( failed a u -- failed )
  (NEX-FILE) @ (WRITE-FILE) OR ;
: (NEX-PARTS) ( -- failed )
  0 (NEX-HEADER) (NEX+)  $8000 $6000 (NEX+)
  $6000 $100 (NEX+)  [ ' (NEX-LAUNCHER) ] LITERAL $100 (NEX+)  $6200 $1E00 (NEX+)
  (HEAP-BANKS) 2* (NEX-FILE) @ (WRITE-HEAP) OR ;
: ZAP" ( xt "name<quote>" -- ) \ Save name.nex, a program that runs xt and then resets the machine.
  592 (?ROOM)
  [COMPILE] PAD"  (NEX-SUFFIX) COUNT 1+  PAD HERE C@ +  SWAP CMOVE
  PAD $0E (OPEN-FILE) (NEX-FILE) !
  [ ' (NEX-PARTS) ] LITERAL (WHILE-STOPPED)  47 (NEX-FILE) @ (CLOSE-FILE) ;
