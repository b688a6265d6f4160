; What native code starts by including.
;
; Registers
;   HL, DE, BC  values; the top three arguments and results of a word, the topmost in HL
;   A, AF'      scratch
;   SP          Forth's data stack. A word with a fixed stack effect keeps its return address there too
;   IX          Forth's return stack pointer

; Runs a word as it stands in the dictionary, on the data stack.
        macro   threaded xt
        call    to_thread
        dw      xt, back_from_thread
        endm

        macro   negate upper, lower
        xor     a
        sub     lower
        ld      lower,a
        sbc     a,a
        sub     upper
        ld      upper,a
        endm

        macro   make_positive upper, lower
        bit     7,upper
        jr      z,.done
        negate  upper, lower
.done:
        endm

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
