; The data stack. AF serves as a spare pair, which saves switching to the alternate set.

        word    DUP ( x -- x x ) Copy the top cell.
dupe:   pop     hl
        push    hl
        push    hl
        next_inline

        word    DROP ( x -- ) Discard the top cell.
drop:   pop     hl
        next_inline

        word    SWAP ( x1 x2 -- x2 x1 ) Exchange the top two cells.
swap:   pop     hl
        ex      (sp),hl
        push    hl
        next_inline

        word    OVER ( x1 x2 -- x1 x2 x1 ) Copy the second cell.
over:   pop     af
        pop     hl
        push    hl
        push    af
        push    hl
        next_inline

        word    NIP ( x1 x2 -- x2 ) Discard the second cell.
        pop     hl
        ex      (sp),hl
        next_fast

        word    TUCK ( x1 x2 -- x2 x1 x2 ) Copy the top cell under the second.
        pop     hl
        pop     af
        push    hl
        push    af
        push    hl
        next_fast

        word    ROT ( x1 x2 x3 -- x2 x3 x1 ) Bring the third cell to the top.
rotate: pop     af
        pop     hl
        ex      (sp),hl
        push    af
        push    hl
        next_inline

        word    -ROT ( x1 x2 x3 -- x3 x1 x2 ) Put the top cell under the next two.
        pop     hl
        pop     af
        ex      (sp),hl
        push    hl
        push    af
        next_fast

        word    ?DUP ( x -- x x | 0 ) Copy the top cell unless it is zero.
query_dupe:
        pop     hl
        push    hl
        ld      a,h
        or      l
        jr      z,.done
        push    hl
.done:  next

        word    -DUP ( x -- x x | 0 ) The older name of ?DUP.
        jr      query_dupe

        word    PICK ( xu ... x0 u -- xu ... x0 xu ) Copy the cell that lies u deep.
        pop     hl
        add     hl,hl
        add     hl,sp
        jp      fetch.hl

        word    2DUP ( d -- d d ) Copy the top two cells.
two_dupe:
        pop     hl
        pop     af
        push    af
        push    hl
        push    af
        push    hl
        next_inline

        word    2DROP ( d -- ) Discard the top two cells.
two_drop:
        pop     hl
        pop     hl
        next_fast

        word    2SWAP ( d1 d2 -- d2 d1 ) Exchange the top two pairs of cells.
        exx
        pop     af
        pop     hl
        pop     de
        ex      (sp),hl
        push    af
        push    hl
        push    de
        exx
        next

        word    2OVER ( d1 d2 -- d1 d2 d1 ) Copy the second pair of cells.
        ld      hl,4
        add     hl,sp
        push    hl
        jp      two_fetch

        word    SP@ ( -- a ) The address of the top cell, before this one was pushed.
        ld      hl,0
        add     hl,sp
        push    hl
        next

        word    SP! ( a -- ) Set the data stack pointer.
        pop     hl
        ld      sp,hl
        next

        word    ?STACK ( -- ) Raise an error if the data stack has run under or into the dictionary.
        ld      hl,(user_s0)
        xor     a
        sbc     hl,sp
        ld      a,stack_is_empty
        jp      c,raise
        ld      hl,(user_dp)
        ld      a,stack_margin - 16
        add_hl_a
        or      a
        sbc     hl,sp
        ld      a,stack_is_full
        jp      nc,raise
        next

; The fuser reads the value of a small constant from its first instruction.
        macro   small_constant value
        ld      hl,value
        push    hl
        next_fast
        endm

small_constants:
        word    0 ( -- 0 ) Zero, in one cell of a thread.
        small_constant 0
        word    1 ( -- 1 ) One, in one cell of a thread.
        small_constant 1
        word    2 ( -- 2 ) Two, in one cell of a thread.
        small_constant 2
        word    3 ( -- 3 ) Three, in one cell of a thread.
        small_constant 3
        word    -1 ( -- -1 ) Minus one, which is also true, in one cell of a thread.
        small_constant -1
small_constants_end:
