; Words that take an operand from the thread. A branch's offset counts from the cell that holds it.
; The fuser knows these words by their addresses, from operand_words to operand_words_end.

        macro   take_branch
        ld      a,(bc)
        ld      l,a
        inc     bc
        ld      a,(bc)
        ld      h,a
        add     hl,bc                   ; the second byte of the target cell, so NEXT reads backwards
        ld      b,h
        ld      c,l
        inc     bc
        ld      a,(hl)
        dec     hl
        ld      l,(hl)
        ld      h,a
        jp      (hl)
        endm

; Takes the branch if the condition holds, and steps over its offset if not.
        macro   branch_if condition
        jp      condition,branch
        inc     bc
        inc     bc
        next_fast
        endm

operand_words:
        include "operands.asm"

        word    BRANCH ( -- ) Branch by the offset in the next cell.
branch: take_branch

; A loop's frame is two cells of the return stack: the index on top, the limit below.

        word    (LOOP) ( -- ) Add one to the index, and branch back unless it has reached the limit.
        ld      h,d
        ld      l,e
        inc     (hl)
        jr      z,.carry
.test:  ld      a,(hl)
        inc     hl
        inc     hl
        cp      (hl)
        jr      z,.test_high
        take_branch
.carry: inc     hl
        inc     (hl)
        dec     hl
        jr      .test
.test_high:
        dec     hl
        ld      a,(hl)
        inc     hl
        inc     hl
        cp      (hl)
        jr      nz,branch
        inc     hl
        ex      de,hl
        jr      fall_through

        word    (+LOOP) ( n -- ) Add n to the index, and branch back unless it has crossed the limit.
        pop     hl
        ld      a,h
        or      a
        jr      nz,.any_step
        ex      de,hl                   ; a small step: the low bytes mostly show that the limit is not near
        ld      a,(hl)
        add     a,e
        jr      c,.near
        ld      d,a
        inc     hl
        inc     hl
        sub     (hl)
        dec     hl
        dec     hl
        cp      e
        jr      c,.near
        ld      (hl),d
        ex      de,hl
        jp      branch
.near:  ld      d,0
        ex      de,hl
.any_step:
        push    hl
        push    de
        exx
        pop     hl
        pop     bc
        ld      e,(hl)
        ld      a,e
        add     a,c
        ld      (hl),a
        inc     hl
        ld      d,(hl)
        ld      a,d
        adc     a,b
        ld      (hl),a
        inc     hl
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        ex      de,hl
        or      a
        sbc     hl,de                   ; the old index, counted from the limit
        add     hl,bc
        rra
        xor     b                       ; crossed: a carry going up, or none going down
        exx
        jp      p,branch
        ld      hl,4
        add     hl,de
        ex      de,hl
        jp      fall_through

        word    (LEAVE) ( -- ) Drop the loop's frame and branch.
        ld      hl,4
        add     hl,de
        ex      de,hl
        jp      branch
