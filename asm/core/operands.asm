; The two words with an operand in the thread that do not depend on the threading. BRANCH must follow.

        word    LIT ( -- x ) Push the next cell of the thread.
lit:    fetch_cell
        push    hl
        next_inline

        word    0BRANCH ( f -- ) Branch if f is zero.
zero_branch:
        pop     hl
        ld      a,h
        or      l
        jr      z,branch
fall_through:
        inc     bc
        inc     bc
        next_inline
