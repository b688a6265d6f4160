; The primitives whose meaning in fig-Forth is not vForth 1.8's. True is 1.

        word    0= ( x -- f ) True if x is zero.
fig_zero_equal:
        pop     hl
.hl:    ld      a,h
        or      l
        sub     1
push_fig_flag:                          ; from the carry
        ld      hl,0
        rl      l
        push    hl
        next_inline

        word    NOT ( x -- f ) The same as 0=.
        jr      fig_zero_equal

        word    0< ( n -- f ) True if n is negative.
        pop     af
        rla
        jp      push_fig_flag

        word    = ( x1 x2 -- f ) True if the two are equal.
        pop     de
        pop     hl
        or      a
        sbc     hl,de
        jp      fig_zero_equal.hl

        word    U< ( u1 u2 -- f ) True if u1 is below u2, without sign.
        pop     de
        pop     hl
        or      a
        sbc     hl,de
        jp      push_fig_flag

        word    < ( n1 n2 -- f ) True if n1 is less than n2.
fig_less:
        pop     de
        pop     hl
.hl_de: ld      a,h
        xor     d
        jp      m,.signs_differ
        sbc     hl,de
        jp      push_fig_flag
.signs_differ:
        add     hl,hl
        jp      push_fig_flag

        word    > ( n1 n2 -- f ) True if n1 is greater than n2.
        pop     hl
        pop     de
        jp      fig_less.hl_de

        word    0> ( n -- f ) True if n is above zero.
        pop     de
        ld      hl,0
        jp      fig_less.hl_de
