; The inner interpreter. The code is direct-threaded: a cell of a thread is the address of machine code.
;
;   primitive       | machine code ... NEXT |
;   colon word      | call do_colon    | xt | xt | ... | EXIT |
;   constant        | call do_constant | value |
;   DOES> child     | call does        | body ...        where  does: | call do_colon | xt | ... |
;
; The call leaves the address of the body on the data stack, which is all that a variable needs.

do_colon:
        ex      de,hl
        dec     hl
        ld      (hl),b
        dec     hl
        ld      (hl),c
        ex      de,hl
        pop     bc
do_variable:
next_word:
        next_inline

do_constant:
        pop     hl
        load_cell
        push    hl
        next_inline

do_user:
        pop     hl
        ld      a,(hl)
        ld      hl,(user_pointer)
        add_hl_a
        push    hl
        next

; Shared endings. Those with exx are for words that work in the alternate set.
exx_push_carry:
        sbc     hl,hl
exx_push_hl:
        push    hl
exx_next:
        exx
        next

; Raises error number A.
raise:  ld      l,a
        ld      h,0
        push    hl
        ld      hl,xt_error
; Runs the word whose xt is in HL, in place of this one.
execute_hl:
        push    hl
        ret

        word    EXECUTE ( xt -- ) Run the word xt.
        ret

        word    NOOP ( -- ) Do nothing.
        next_fast
