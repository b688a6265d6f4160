; What native code calls. Only the routines that a program uses are assembled.
;
; Registers
;   HL, DE, BC  values; the top three arguments and results of a word, the topmost in HL
;   A, AF'      scratch
;   SP          Forth's data stack. A word with a fixed stack effect keeps its return address there too
;   IX          Forth's return stack pointer
;
; Each result is the kernel's own, also for a divisor of zero or a quotient that does not fit.
; A routine comes before those that it calls, so that one pass finds all that are needed.

        macro   negate upper, lower
        xor     a
        sub     lower
        ld      lower,a
        sbc     a,a
        sub     upper
        ld      upper,a
        endm

        macro   make_positive upper, lower
        bit     7,upper
        jr      z,.done
        negate  upper, lower
.done:
        endm

        include "bridge.asm"
        include "memory.asm"
        include "scale.asm"
        include "digits.asm"
        include "divide.asm"
        include "multiply.asm"
