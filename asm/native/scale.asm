; Signed products, and products that are then divided. They work on magnitudes, with the sign in AF'.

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
