\ The channels part: files opened by name. A channel is a NextZXOS handle, which F_READ and F_WRITE take.

VARIABLE OPENED ( -- a )  \ a bit for each channel, so that 0 CLOSE spares Forth's own files

\ The name ends with a carriage return.
: OPEN-NAMED ( a -- channel | 0 )
  DUP 13 ENCLOSE DROP NIP +  DUP C@ >R  0 OVER C!
  SWAP 0 3 F_OPEN 0= AND  R> ROT C!
  DUP IF  1 OVER LSHIFT OPENED @ OR OPENED !  THEN ;
: OPEN-CHANNEL ( a -- )  OPEN-NAMED DUP 0= 8 ITS ?ERROR  ITS CHANNEL ! ;

: OPEN? ( channel -- f )  1 SWAP 16 MIN LSHIFT OPENED @ AND ;
: CLOSE-ONE ( channel -- )
  DUP OPEN? 0= 5 ITS ?ERROR  1 OVER LSHIFT OPENED @ XOR OPENED !  F_CLOSE 42 ?ERROR ;
: CLOSE-CHANNEL ( channel -- )
  ?DUP IF CLOSE-ONE ELSE  16 1 DO I OPEN? IF I CLOSE-ONE THEN LOOP  THEN ;

' OPEN-NAMED OURS (OPEN) RUNS
' OPEN-CHANNEL OURS OPEN RUNS
' CLOSE-CHANNEL OURS CLOSE RUNS
