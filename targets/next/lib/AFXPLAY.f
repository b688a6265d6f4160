\ Playing one sound effect while the program waits.

NEEDS AFXFRAME

: AFXPLAY ( -- ) \ Play the effect at the start of block 4400 on channel B of chip 1, up to its end or BREAK.
  1 AYSELECT  4400 BLOCK
  BEGIN  1FRAME 7 (AFX-STEP)  DUP 0= ?TERMINAL OR UNTIL  DROP SHH ;
