\ Keeping a session from one start to the next. SAVE-SYSTEM, or BYE, writes it to the block file, and
\ after the next NEEDS PERSISTENCE, RESTORE-SYSTEM brings it back.
\
\   PERSISTENCE   | mark | finishing xt | user variables |
\   + 1           the kernel and the dictionary
\   + 64          the heap, sixteen blocks to a page

MARKER NO-PERSISTENCE ( -- ) \ Forget the library and everything after it.

NEEDS [']

32000 CONSTANT PERSISTENCE ( -- n ) \ A value: the first of the 192 blocks that a session may take.

\ The names say where every word of the kernel lies, so their sum tells one kernel from another.
: (KERNEL-MARK) ( -- x )
  0  $0C +ORIGIN @ FAR  ['] EXECUTE <NAME DO  DUP 2* SWAP 0< - I C@ +  LOOP  1 OR ;

\ The origin table's first cells belong to the running BASIC.
: (CORE) ( here -- a u )
  $0C +ORIGIN TUCK - ;
: (SESSION-SEEK) ( n -- )
  PERSISTENCE + 1- BLK-SEEK ;
: (SAVED) ( variable -- a )
  S0 - PERSISTENCE BLOCK + 4 + ;

: (WRITTEN) ( a u fh -- u f )
  OVER >R F_WRITE OVER R> - OR ;
: (MOVE-HEAP) ( hp xt -- failed? )
  64 (SESSION-SEEK)  MMU7@ >R  0 ROT 13 RSHIFT 1+ 0 DO
    I $20 + MMU7!  I IF  $E000 $2000 BLK-FH @ 4 PICK EXECUTE NIP OR  THEN
  LOOP NIP  R> MMU7! ;

\ What the kernel knows of open files and pages is not part of a session. (NEST) has three cells.
: (LIVE@) ( -- x1 .. x6 )
  BLK-FH @  (PAGES-END) @  DEVICE @  (NEST) @  (NEST) CELL+ 2@ ;
: (LIVE!) ( x1 .. x6 -- )
  (NEST) CELL+ 2!  (NEST) !  DEVICE !  (PAGES-END) !  BLK-FH ! ;

CREATE (KEPT) ( -- a )
  DP , FENCE , VOC-LINK , HP , CONTEXT , CURRENT , BASE , NMODE , PLACE , SCR ,  0 ,
: (FINISH) ( x1 .. x6 -- )
  R> DROP  (LIVE!) (POWER-UP)
  (KEPT) BEGIN DUP @ WHILE  DUP @ DUP (SAVED) @ SWAP !  CELL+  REPEAT DROP ;

: CLEAR-BLOCKS ( -- ) \ Forget the saved session.
  PERSISTENCE BLOCK B/BUF BLANK UPDATE FLUSH ;

\ The mark goes last, so that a session that is cut short is never restored.
: SAVE-SYSTEM ( -- ) \ Write the dictionary, the names and the search order to the blocks from PERSISTENCE on.
  PERSISTENCE 191 + BLOCK DROP  CLEAR-BLOCKS EMPTY-BUFFERS
  HP@ ['] (WRITTEN) (MOVE-HEAP)
  1 (SESSION-SEEK)  (POWER-DOWN)  HERE (CORE) BLK-FH @ (WRITTEN) NIP OR  (POWER-UP)  47 ?ERROR
  S0 S0 (SAVED) 68 CMOVE  ['] (FINISH) (KERNEL-MARK) PERSISTENCE BLOCK 2!  UPDATE FLUSH ;

\ Reading the dictionary overwrites this word, so a thread in an idle block buffer does it, and goes on
\ to the saved (FINISH), which returns for all three.
: RESTORE-SYSTEM ( -- ) ( R: -- thread ) \ Replace every word with those of the saved session, if there is one. Only at the prompt or in a file.
  PERSISTENCE BLOCK @ (KERNEL-MARK) - IF  ." No saved system" CR EXIT  THEN
  SP@ 128 - DP (SAVED) @ U< 2 ?ERROR
  FLUSH  HP (SAVED) @ ['] F_READ (MOVE-HEAP) 46 ?ERROR  (POWER-DOWN)
  (LIVE@)  PERSISTENCE BLOCK CELL+ @  DP (SAVED) @ (CORE) BLK-FH @
  EMPTY-BUFFERS 1 (SESSION-SEEK)  FIRST @ CELL+ >R
  ['] 2DROP ['] F_READ R@ 2!  ['] EXECUTE R@ 4 + ! ;

NEEDS (VEIL)
' BYE (VEIL)
: BYE ( -- ) \ Save the session, and return to BASIC.
  SAVE-SYSTEM [ DUP , ] [ (VEIL) ] ;
DROP
