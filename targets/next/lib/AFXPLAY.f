\ Playing one sound effect while the program waits.

NEEDS AFXFRAME

CREATE afxChDesc ( -- a ) \ Holds the next frame of AFXWORKER's effect, or 0.
  0 ,

: AFXWORKER ( -- ) \ Play one frame of that effect, on channel B of chip 1.
  afxChDesc @ ?DUP IF  7 (AFX-STEP) afxChDesc !  THEN ;

: AFXPLAY ( -- ) \ Play the effect at the start of block 4400 on channel B of chip 1, up to its end or BREAK.
  1 AYSELECT  4400 BLOCK afxChDesc !
  BEGIN  1FRAME AFXWORKER  afxChDesc @ 0= ?TERMINAL OR UNTIL  SHH ;
