; Idioms that many primitives share.

; HL = the next cell of the thread.
        macro   fetch_cell
        ld      a,(bc)
        inc     bc
        ld      l,a
        ld      a,(bc)
        inc     bc
        ld      h,a
        endm

; HL = the cell at HL.
        macro   load_cell
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        endm

; Every primitive ends in one of these. The inlined one costs five bytes more and eight T-states less.
        macro   next
        jp      (ix)
        endm

        macro   next_inline
        fetch_cell
        jp      (hl)
        endm

; Inlined only where memory allows: names in the heap leave room for it.
        macro   next_fast
        if HEAP_HEADERS
        next_inline
        else
        next
        endif
        endm

; HL = HL + A. Changes A and the flags.
        macro   add_hl_a
        if Z80N
        add     hl,a
        else
        add     a,l
        ld      l,a
        adc     a,h
        sub     l
        ld      h,a
        endif
        endm

; Sets the zero and carry flags as HL - pair would, and keeps HL.
        macro   compare_hl pair
        or      a
        sbc     hl,pair
        add     hl,pair
        endm

; pair = -pair, given as its two halves. Carry is set unless it was zero.
        macro   negate_pair upper, lower
        xor     a
        sub     lower
        ld      lower,a
        ld      a,0
        sbc     a,upper
        ld      upper,a
        endm
