; Division. The quotient comes in BC and the remainder in HL; signs round toward zero.

; HL / DE, which is kept.
        ifused  divide
divide: ld      a,h
        or      d
        jp      p,divide_unsigned
        push    de
        ld      b,h
        ld      c,l
        add     hl,hl
        sbc     hl,hl
        call    divide_wide_signed
        pop     de
        ret
        endif

; HL:BC / DE.
        ifused  divide_wide_signed
divide_wide_signed:
        ld      a,h
        or      a
        push    af
        call    m,negate_wide
        pop     af
        ex      af,af'
        jp      divide_magnitude
        endif

; The same for a dividend whose sign is that of AF'.
        ifused  divide_magnitude
divide_magnitude:
        ex      af,af'
        push    af
        xor     d
        push    af
        make_positive d, e
        call    divide_wide
        pop     af
        jp      p,.remainder
        negate  b, c
.remainder:
        pop     af
        ret     p
        negate  h, l
        ret
        endif

; HL:BC = -HL:BC.
        ifused  negate_wide
negate_wide:
        xor     a
        sub     c
        ld      c,a
        ld      a,0
        sbc     a,b
        ld      b,a
        ld      a,0
        sbc     a,l
        ld      l,a
        sbc     a,a
        sub     h
        ld      h,a
        ret
        endif

; HL:BC / DE, without sign. DE is kept.
        ifused  divide_wide
divide_wide:
        ld      a,h
        or      l
        jr      nz,.two_cells
        ld      h,b
        ld      l,c
        jp      divide_unsigned
.two_cells:
        sbc     hl,de
        add     hl,de
        jp      nc,divide_unsigned.overflow
        jp      divide_unsigned.two_bytes
        endif

; HL / DE, without sign. DE is kept. Operands of a like size mostly have a very small quotient.
        ifused  divide_unsigned
divide_unsigned:
        ld      bc,0
        ld      a,d
        or      a
        jr      nz,.subtract
        or      e
        jr      z,.overflow
        inc     h
        dec     h
        jr      nz,.by_byte
.subtract:
        dup     4
        sbc     hl,de
        jr      c,.restore
        inc     c
        edup
        ld      a,l
        ld      l,h
        ld      h,b
        call    quotient_byte
        add     a,c
        ld      c,a
        ret
.restore:
        add     hl,de
        ret
.overflow:
        ld      hl,-1
        ld      b,h
        ld      c,l
        ret
.by_byte:
        ld      b,h
        ld      c,l
        ld      h,d
        ld      l,d
.two_bytes:
        ld      a,b
        call    quotient_byte
        ld      b,a
        ld      a,c
        call    quotient_byte
        ld      c,a
        ret

; A = HL:A / DE and HL = the remainder, given that HL < DE. Keeps BC and DE.
quotient_byte:
        inc     d
        dec     d
        jr      nz,.by_cell
        bit     7,e
        jr      nz,.by_cell
        ld      h,a                     ; the remainder fits in A, with a bit to spare
        ld      a,l
        or      a
        jr      nz,.steps
        ld      a,h
        cp      e
        ld      a,l
        jr      c,.none
.steps: dup     8
        rl      h                       ; gathers the quotient, inverted
        rla
        sub     e
        jr      nc,$ + 3
        add     a,e
        edup
        ld      l,a
        ld      a,h
        rla
        cpl
        ld      h,d
        ret
.none:  ld      l,h
        ld      h,d
        ret
.by_cell:
        bit     7,d
        jr      nz,.by_large
        dup     8
        rla
        adc     hl,hl
        sbc     hl,de
        jr      nc,$ + 3
        add     hl,de
        edup
        rla
        cpl
        ret
.by_large:                              ; the remainder may need a seventeenth bit
        push    bc
        ld      b,8
.step:  add     a,a
        adc     hl,hl
        ccf
        jr      nc,.take
        or      a
        sbc     hl,de
        jr      nc,.count
        add     hl,de
        jr      .next
.take:  sbc     hl,de
.count: inc     a
.next:  djnz    .step
        pop     bc
        ret
        endif
