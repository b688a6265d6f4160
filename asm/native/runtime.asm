; What native code calls. Only the routines that a program uses are assembled.
;
; Each result is the kernel's own, also for a divisor of zero or a quotient that does not fit.
; A routine comes before those that it calls, so that one pass finds all that are needed.

        include "memory.asm"
        include "scale.asm"
        include "digits.asm"
        include "divide.asm"
        include "multiply.asm"
