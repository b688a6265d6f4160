\ The Microdrive's driver.
NEEDS TESTING  NEEDS FAILS"

CREATE COPY B/BUF ALLOT
T{ MGT @ #SEC -> 4 1778 }T
T{ COPY 3 MDRRD  COPY 4 BLOCK B/BUF (COMPARE) -> 0 }T
T{ 1777 MDRR1  DRV @  CHNL @ 68 + C@ -> 8 253 }T
T{ FAILS" 1778 MDRR1" -> 56 }T

\ A write leaves the channel's map as it was.
: MAP-SUM ( -- n )  0 MMAP @ 32 BOUNDS DO I C@ + LOOP ;
T{ COPY 0 MDRRD  MAP-SUM  COPY 0 MDRWR  MAP-SUM = -> -1 }T
.TESTS
