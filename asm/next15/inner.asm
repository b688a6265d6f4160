; The inner interpreter. The code is indirect-threaded: a cell of a thread is the address of a code
; field, which holds the address of machine code.
;
;   primitive       | dw $+2         | machine code ... NEXT |
;   colon word      | dw do_colon    | xt | xt | ... | ;S |
;   constant        | dw do_constant | value |
;   <BUILDS child   | dw do_builds   | the thread after DOES> | body ...

do_colon:
        ld      hl,(return_pointer)
        dec     hl
        ld      (hl),b
        dec     hl
        ld      (hl),c
        ld      (return_pointer),hl
        inc     de
        ld      c,e
        ld      b,d
next_word:
        fetch_cell
execute_hl:
        run_hl

do_variable:
        inc     de
        push    de
        next_inline

do_constant:
        ex      de,hl
        inc     hl
        load_cell
        push    hl
        next_inline

do_user:
        inc     de
        ld      a,(de)
        ld      hl,(user_pointer)
        add_hl_a
        push    hl
        next

do_builds:
        ex      de,hl
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        push    hl
        dec     de
        jr      do_colon

; The kernel's own defining words spend no cell on their children: the DOES> part calls this.
do_does:
        inc     de
        ex      de,hl
        ex      (sp),hl
        ex      de,hl
        dec     de
        jr      do_colon

; Shared endings, for words that have borrowed the registers.
exx_push_carry:
        sbc     hl,hl
exx_push_hl:
        push    hl
exx_next:
        return_registers
        next

other_bc:       dw      0
other_de:       dw      0
other_hl:       dw      0

; Exchanges BC, DE and HL with the three cells above. Keeps AF.
swap_registers:
        push    hl
        ld      hl,(other_bc)
        ld      (other_bc),bc
        ld      b,h
        ld      c,l
        ld      hl,(other_de)
        ld      (other_de),de
        ex      de,hl
        ld      hl,(other_hl)
        ex      (sp),hl
        ld      (other_hl),hl
        pop     hl
        ret

; Raises error number A.
raise:  ld      l,a
        ld      h,0
        push    hl
        ld      hl,xt_error
        jr      execute_hl

        word    EXECUTE ( xt -- ) Run the word xt.
        pop     hl
        run_hl

        word    NOOP ( -- ) Do nothing.
        next
