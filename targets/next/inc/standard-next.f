\ The standard words that ask NextZXOS, and the window that the kernel's paged words lie in.

: (KEEPING-WINDOW) ( xt -- ) \ Run xt, and put back the page that was in the Next's window.
  MMU7@ >R EXECUTE R> MMU7! ;

\ The dialect's catalogue lies in the heap.
NEEDS (MOST-NAMES)
(MOST-NAMES) 2* DUP SKIP-HP-PAGE  HP@ SWAP HP +!  CONSTANT (SUMS-PLACE) ( -- ha )
: (SUMS) ( -- a ) \ The catalogue's two tables, whose page comes into the window.
  (SUMS-PLACE) FAR ;

NEEDS IDE_MODE@  NEEDS SPLIT
: FORM ( -- rows columns ) \ The size of the screen in characters.
  IDE_MODE@ 2DROP DROP SPLIT SWAP ;

NEEDS M_GETDATE  NEEDS (UPTIME)
: (LOW-BITS) ( x n -- low rest )
  2DUP RSHIFT >R  1 SWAP LSHIFT 1- AND R> ;
: TIME&DATE ( -- second minute hour day month year ) \ Read the clock; without one, count from 1 January 1980.
  M_GETDATE IF DROP 2DROP (UPTIME) EXIT THEN  DROP
  SWAP >R  5 (LOW-BITS) SWAP 2* SWAP 6 (LOW-BITS)  R> 5 (LOW-BITS) 4 (LOW-BITS) 1980 + ;
