; Blocks of memory, and shifts by a count that is not known beforehand.

        macro   return_if_no_count
        ld      a,b
        or      c
        ret     z
        endm

; Sets BC bytes from HL on to E.
        ifused  fill
fill:   return_if_no_count
        ld      (hl),e
        ld      d,h
        ld      e,l
        inc     de
        dec     bc
        jp      move_up
        endif

; Copies BC bytes from HL to DE, the lowest first.
        ifused  move_up
move_up:
        return_if_no_count
        ldir
        ret
        endif

; The same, the highest first.
        ifused  move_down
move_down:
        return_if_no_count
        add     hl,bc
        ex      de,hl
        add     hl,bc
        ex      de,hl
        dec     hl
        dec     de
        lddr
        ret
        endif

; Puts the count BC in B. A count past 15 returns with DE empty.
        macro   take_shift_count
        ld      a,c
        and     $F0
        or      b
        ld      b,c
        jr      z,.fits
        ld      de,0
        ret
.fits:
        endm

; DE = DE shifted left by BC bits.
        ifused  shift_left
shift_left:
        take_shift_count
        if Z80N
        bsla    de,b
        else
        ex      de,hl
        inc     b
        jr      .count
.again: add     hl,hl
.count: djnz    .again
        ex      de,hl
        endif
        ret
        endif

; DE = DE shifted right by BC bits.
        ifused  shift_right
shift_right:
        take_shift_count
        if Z80N
        bsrl    de,b
        else
        ld      a,e
        inc     b
        jr      .count
.again: srl     d
        rra
.count: djnz    .again
        ld      e,a
        endif
        ret
        endif
