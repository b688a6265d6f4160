; Signed products, and products that are then divided. They work on magnitudes, with the sign in AF'.

; HL:BC = |HL| * |BC|.
        macro   multiply_magnitudes
        ld      a,h
        xor     b
        ex      af,af'
        make_positive h, l
        make_positive b, c
        call    multiply_wide
        endm

; HL = HL:BC shifted right, or -1 if that does not fit.
        macro   shift_product bits
        if bits >= 8
        ld      a,b
        dup     bits - 8
        srl     h
        rr      l
        rra
        edup
        inc     h
        dec     h
        ld      h,l
        ld      l,a
        else
        dup     bits
        srl     l
        rr      b
        rr      c
        edup
        ld      a,h
        or      l
        ld      h,b
        ld      l,c
        endif
        jr      z,.fits
        ld      hl,-1
.fits:
        endm

; HL = HL * BC / 2^bits, rounded toward zero.
        macro   scale_down bits
        multiply_magnitudes
        shift_product bits
        ex      af,af'
        ret     p
        negate  h, l
        ret
        endm

; HL = HL * HL / 2^bits.
        macro   square_down bits
        make_positive h, l
        ld      b,h
        ld      c,l
        call    multiply_wide
        shift_product bits
        ret
        endm

; BC = HL * BC / DE, and HL = the remainder.
        ifused  scale
scale:  push    de
        multiply_magnitudes
        pop     de
        jp      divide_magnitude
        endif

; HL:BC = HL * BC.
        ifused  multiply_wide_signed
multiply_wide_signed:
        multiply_magnitudes
        ex      af,af'
        ret     p
        jp      negate_wide
        endif
