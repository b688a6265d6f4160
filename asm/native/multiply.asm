; Multiplication without sign. On the Z80N a product of one cell is compiled in place.

; HL:BC = HL * BC.
        ifused  multiply_wide
multiply_wide:
        if Z80N
        ld      d,l
        ld      e,c
        mul     d,e                     ; low by low
        ld      a,d
        ld      d,l
        ld      l,e
        ld      e,b
        mul     d,e                     ; low by high
        add     de,a
        ld      a,l
        ex      de,hl
        ld      e,c
        ld      c,d
        mul     d,e                     ; high by low
        add     hl,de
        ld      d,b
        ld      e,c
        mul     d,e                     ; high by high, which keeps the carry
        ld      c,a
        ld      b,l
        ld      l,h
        ld      h,0
        rl      h
        add     hl,de
        ret
        else
        ex      de,hl
        ld      a,c
        call    product_by_byte
        ld      c,l
        ld      l,h
        ld      h,a
        push    hl
        ld      a,b
        call    product_by_byte
        pop     de
        add     hl,de
        ld      b,l
        ld      l,h
        adc     a,0
        ld      h,a
        ret
        endif
        endif

; HL = DE * BC.
        ifused  multiply
multiply:
        ld      a,b
        or      a
        ld      a,c
        jp      z,product_by_byte
        ld      a,d
        or      a
        ld      a,e
        jr      nz,.both_wide
        ld      d,b
        ld      e,c
        jp      product_by_byte
.both_wide:
        ld      a,b
        call    product_by_byte
        ld      b,l
        ld      a,c
        call    product_by_byte
        ld      a,h
        add     a,b
        ld      h,a
        ret
        endif

; A:HL = DE * A. Keeps BC and DE. The steps for the leading zeros of A are jumped over.
        ifused  product_by_byte
product_by_byte:
.step_bytes equ 7
        ld      h,d
        ld      l,e
        dup     8, zeros
        add     a,a
        jr      c,.steps + zeros * .step_bytes
        edup
        ld      h,a
        ld      l,a
        ret
.steps: dup     7
        add     hl,hl
        rla
        jr      nc,$ + 5
        add     hl,de
        adc     a,0
        edup
        ret
        endif
