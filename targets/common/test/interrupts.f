\ A Forth word as the interrupt routine.

NEEDS TESTING  NEEDS INTERRUPTS

VARIABLE TICKS
: TICK ( -- )  1 TICKS +! ;
: TICKS-IN ( frames -- n )  ISR-SYNC  0 TICKS !  0 DO ISR-SYNC LOOP  TICKS @ ;
: CLOCK-IN ( frames -- n )  ISR-SYNC  $5C78 @ SWAP  0 DO ISR-SYNC LOOP  $5C78 @ SWAP - ;

T{ ' TICK ISR-XT !  5 TICKS-IN -> 0 }T
T{ ISR-ON  5 TICKS-IN  5 CLOCK-IN -> 5 5 }T

\ A word that leaves cells behind harms no one.
: LITTER ( -- 1 2 3 )  1 2 3 TICK ;
T{ 7  ' LITTER ISR-XT !  4 TICKS-IN -> 7 4 }T

\ Nor is one that waits for the next frame run twice at once.
: DAWDLE ( -- )  TICK 1FRAME ;
T{ ' DAWDLE ISR-XT !  3 TICKS-IN  3 CLOCK-IN -> 3 6 }T

T{ INTERRUPTS  ' TICK ISR-XT !  INT-IM2  3 TICKS-IN -> 3 }T

T{ ISR-OFF  5 TICKS-IN -> 0 }T
.TESTS
