; What indirect threading and vForth 1.5's use of the registers make of the shared primitives.
;
;   BC  instruction pointer      DE, HL and AF   free
;   SP  data stack pointer       return_pointer  the return stack pointer, in the origin table
;
; The alternate set is left to a user's interrupt routine, and nothing depends on IX.

        macro   next
        jp      next_word
        endm

; Runs the word whose xt is in HL. Its code starts with DE one short of the word's body.
        macro   run_hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        ex      de,hl
        jp      (hl)
        endm

        macro   next_inline
        fetch_cell
        run_hl
        endm

        macro   borrow_de
        endm

        macro   return_de
        endm

        macro   borrow_registers
        ld      (other_bc),bc
        endm

        macro   return_registers
        ld      bc,(other_bc)
        endm

; The less busy primitives say exx, and get a second set of registers that is kept in memory.
        macro   exx
        call    swap_registers
        endm

; The shared kernel goes on using its own words of these names. Users get those of fig.asm and fig.f.
        conceal = < > U< 0= 0< 0> NOT ?TERMINAL 2@ 2! M/ M/MOD SIGN DIGIT (SGN) (FIND) -FIND KEY
        conceal CODE CREATE VARIABLE <BUILDS DOES> ;CODE LEAVE LOAD WARM
; These belong to vForth 1.8 alone.
        conceal _DOES>_ HP
