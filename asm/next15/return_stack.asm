; The return stack, which grows down from R0.

        word    ;S ( -- ) Return from the running colon word, or stop loading a screen.
        org     $ - 2                   ; one code field serves both names
        hidden  EXIT ( -- ) The shared kernel's name for ;S.
        ld      hl,(return_pointer)
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ld      (return_pointer),hl
        next_inline

        word    >R ( x -- ) Move x to the return stack.
to_r:   ld      hl,(return_pointer)
.below_hl:
        pop     de
        dec     hl
        ld      (hl),d
        dec     hl
        ld      (hl),e
        ld      (return_pointer),hl
        next_inline

        word    R> ( -- x ) Move the top of the return stack to the data stack.
        ld      hl,(return_pointer)
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        ld      (return_pointer),hl
        push    de
        next_inline

        word    I ( -- n ) The index of the innermost loop.
index:  ld      hl,(return_pointer)
        load_cell
        push    hl
        next_inline

        word    R ( -- x ) Copy the top of the return stack.
        jr      index

        word    R@ ( -- x ) The later name of R.
        jr      index

        word    I' ( -- n ) The limit of the innermost loop.
        ld      hl,(return_pointer)
        inc     hl
        inc     hl
        jp      fetch.hl

        word    RP@ ( -- a ) The return stack pointer.
        ld      hl,(return_pointer)
        push    hl
        next

        word    RP! ( a -- ) Set the return stack pointer.
        pop     hl
        ld      (return_pointer),hl
        next
