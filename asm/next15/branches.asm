; Words that take an operand from the thread. A branch's offset counts from the cell that holds it.

        include "../core/operands.asm"

        word    BRANCH ( -- ) Branch by the offset in the next cell.
branch: ld      h,b
        ld      l,c
        load_cell
        add     hl,bc
        ld      b,h
        ld      c,l
        next_inline

; A loop's frame is two cells of the return stack: the index on top, the limit below. As in fig-Forth,
; a loop goes on for as long as its index is short of the limit, by the sign of their difference.

        word    (LOOP) ( -- ) Add one to the index, and branch back while it is less than the limit.
        ld      hl,(return_pointer)
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     de
        ld      (hl),d
        dec     hl
        ld      (hl),e
        inc     hl
; DE is the new index, and HL points at its high byte.
loop_upward:
        inc     hl
        ld      a,e
        sub     (hl)
        inc     hl
        ld      a,d
        sbc     a,(hl)
end_of_turn:
        jp      m,branch
        inc     hl
        ld      (return_pointer),hl
        jr      fall_through

        word    (+LOOP) ( n -- ) Add n to the index, and branch back unless it has reached or passed the limit.
        pop     de
        ld      hl,(return_pointer)
        ld      a,(hl)
        add     a,e
        ld      (hl),a
        ld      e,a
        inc     hl
        ld      a,(hl)
        adc     a,d
        ld      (hl),a
        bit     7,d
        ld      d,a
        jr      z,loop_upward
        inc     hl
        ld      a,(hl)
        sub     e
        inc     hl
        ld      a,(hl)
        sbc     a,d
        jr      end_of_turn

        hidden  (LEAVE) ( -- ) Drop the loop's frame and branch, for the shared kernel's own loops.
        ld      hl,(return_pointer)
        ld      a,4
        add_hl_a
        ld      (return_pointer),hl
        jp      branch

        word    (?DO) ( limit index -- ) Start a loop, or branch past it if index equals limit.
        pop     de
        pop     hl
        compare_hl de
        jp      z,branch
        push    hl
        push    de
        inc     bc
        inc     bc
        jr      start_loop

        word    (DO) ( limit index -- ) Start a loop.
start_loop:
        pop     hl
        pop     de
        push    hl
        ld      hl,(return_pointer)
        dec     hl
        ld      (hl),d
        dec     hl
        ld      (hl),e
        jp      to_r.below_hl
