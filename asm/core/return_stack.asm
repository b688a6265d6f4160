; The return stack, which grows down from R0.
;
; The order matters to the fuser, which looks through a word for the first of these that it uses. One
; before return_readers means that the word leaves its return address alone; a later one may take it.

        macro   push_return
        dec     de
        ld      a,h
        ld      (de),a
        dec     de
        ld      a,l
        ld      (de),a
        endm

        macro   pop_return
        ld      a,(de)
        inc     de
        ld      l,a
        ld      a,(de)
        inc     de
        ld      h,a
        endm

        macro   copy_return
        ld      h,d
        ld      l,e
        load_cell
        endm

return_words:
        word    (?DO) ( limit index -- ) Start a loop, or branch past it if index equals limit.
        exx
        pop     de
        pop     hl
        compare_hl de
        jr      z,.skip
        push    hl
        push    de
        exx
        inc     bc
        inc     bc
        jr      start_loop
.skip:  exx
        jp      branch
operand_words_end:

        word    (DO) ( limit index -- ) Start a loop.
start_loop:
        pop     hl
        ex      (sp),hl
        push_return
        pop     hl
        push_return
        next

        word    EXIT ( -- ) Return from the running colon word.
exit:   ex      de,hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ex      de,hl
        next_inline

        word    >R ( x -- ) Move x to the return stack.
to_r:   pop     hl
.push:  push_return
        next_inline

        if has_fuser
        hidden  (DUP>R) ( x -- x ) DUP >R, fused.
dup_to_r:
        pop     hl
        push    hl
        jp      to_r.push
        endif

return_readers:
        word    R> ( -- x ) Move the top of the return stack to the data stack.
r_from: pop_return
        push    hl
        next_inline

        word    R@ ( -- x ) Copy the top of the return stack.
        copy_return
        push    hl
        next_fast

        word    I ( -- n ) The index of the innermost loop.
index:  copy_return
        push    hl
        next_inline

        word    I' ( -- n ) The limit of the innermost loop.
        ld      hl,2
        add     hl,de
        jp      fetch.hl

        word    RP@ ( -- a ) The return stack pointer.
        push    de
        next

        word    RP! ( a -- ) Set the return stack pointer.
        pop     de
        next

        if has_fuser
        hidden  (I+) ( n -- n' ) I +, fused.
index_plus:
        pop     hl
        ld      a,(de)
        add     a,l
        ld      l,a
        inc     de
        ld      a,(de)
        dec     de
        adc     a,h
        ld      h,a
        push    hl
        next_fast

        hidden  (IC@) ( -- c ) I C@, fused.
index_c_fetch:
        copy_return
        jp      c_fetch.hl

        hidden  (R>DROP) ( -- ) R> DROP, fused.
r_drop: inc     de
        inc     de
        next
        endif
return_words_end:
