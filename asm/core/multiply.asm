; Multiplication: from byte products on the Z80N, by shifting and adding on the Z80.

        if Z80N

; HL:BC = DE * BC, without sign.
multiply:
        ld      h,d
        ld      l,e
        ld      d,c
        mul     d,e                     ; low by low
        ld      a,d
        ld      d,c
        ld      c,e
        ld      e,h
        mul     d,e                     ; high by low
        add     de,a
        ex      de,hl
        ld      a,d
        ld      d,b
        mul     d,e                     ; low by high
        add     hl,de
        ld      d,a
        ld      e,b
        mul     d,e                     ; high by high, which keeps the carry
        ld      b,l
        ld      l,h
        ld      h,0
        rl      h
        add     hl,de
        ret

        else

; HL:BC = DE * BC, without sign.
multiply:
        ld      a,c
        call    multiply_byte
        ld      c,l
        ld      l,h
        ld      h,a
        push    hl
        ld      a,b
        call    multiply_byte
        pop     de
        add     hl,de
        adc     a,0
        ld      b,l
        ld      l,h
        ld      h,a
        ret

; A:HL = DE * A.
multiply_byte:
        ld      hl,0
        or      a
        ret     z
        push    bc
        ld      bc,4 << 8
.bits:  dup     2
        add     hl,hl
        rla
        jr      nc,1f
        add     hl,de
        adc     a,c
1:
        edup
        djnz    .bits
        pop     bc
        ret

        endif

        word    * ( n1 n2 -- n3 ) Multiply.
star:   borrow_registers
        if Z80N
        pop     bc
        pop     hl
        ld      d,h
        ld      e,c
        mul     d,e
        ld      a,e
        ld      d,l
        ld      e,b
        mul     d,e
        add     a,e
        ld      d,l
        ld      e,c
        mul     d,e
        add     a,d
        ld      d,a
        push    de
        else
        pop     bc
        pop     de
        call    multiply
        push    bc
        endif
        return_registers
        next_fast

        word    UM* ( u1 u2 -- ud ) Multiply without sign, giving a double.
        borrow_registers
        pop     bc
        pop     de
        call    multiply
        push    bc
        jp      exx_push_hl

        word    M* ( n1 n2 -- d ) Multiply, giving a double.
        borrow_registers
        pop     bc
        pop     de
        call    multiply_magnitudes
        call    m,negate_hl_bc
        push    bc
        jp      exx_push_hl

; HL:BC = |DE| * |BC|. The sign flag, and bit 7 of A, give the sign of the true product.
multiply_magnitudes:
        ld      a,b
        xor     d
        push    af
        bit     7,b
        call    nz,negate_bc
        bit     7,d
        call    nz,negate_de
        call    multiply
        pop     af
        ret

negate_bc:
        negate_pair b, c
        ret

negate_de:
        negate_pair d, e
        ret
