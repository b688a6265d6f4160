\ Waiting, at any of the Next's four clock speeds.

NEEDS (MS)
: MS ( u -- ) \ Wait at least u milliseconds.
  1 7 REG@ 3 AND LSHIFT 0 DO DUP (MS) LOOP DROP ;
