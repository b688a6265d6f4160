; Division, one byte of the quotient at a time. Most divisions have a byte that is plainly zero,
; and many have a small divisor, so each byte takes the cheapest route that is right for it.

; Repeats a step eight times: written out where memory allows, else in a loop.
divide_unrolled equ 1 + 7 * has_room

        macro   begin_eight_steps
        if divide_unrolled < 8
        push    bc
        ld      b,8
        endif
        endm

        macro   end_eight_steps again
        if divide_unrolled < 8
        djnz    again
        pop     bc
        endif
        endm

; A = HL:A / DE and HL = the remainder, given that HL < DE.
divide_byte:
        inc     h
        dec     h
        jr      nz,.wide
        ld      h,l
        ld      l,a
        xor     a
        sbc     hl,de
        add     hl,de
        ret     c
        or      d
        jr      nz,.restore
        or      e
        jp      p,divide_by_small
.restore:
        ld      a,l
        ld      l,h
        ld      h,0
.wide:  bit     7,d
        jp      nz,divide_by_large
        begin_eight_steps
.step:  dup     divide_unrolled
        rla                             ; collects the quotient, inverted
        adc     hl,hl
        sbc     hl,de
        jr      nc,1f
        add     hl,de
1:
        edup
        end_eight_steps .step
        rla
        cpl
        ret

; The same for a divisor under 128, with the dividend in HL: the remainder fits in A.
divide_by_small:
        ld      a,h
        ld      h,l
        begin_eight_steps
.step:  dup     divide_unrolled
        rl      h
        rla
        sub     e
        jr      nc,1f
        add     a,e
1:
        edup
        end_eight_steps .step
        ld      l,a
        ld      a,h
        ld      h,d
        rla
        cpl
        ret

; The same for a divisor past 32767, where the remainder needs a seventeenth bit.
divide_by_large:
        push    bc
        ld      b,8
.step:  add     a,a
        adc     hl,hl
        jr      c,.fits
        sbc     hl,de
        add     hl,de
        jr      c,.next
.fits:  or      a
        sbc     hl,de
        inc     a
.next:  djnz    .step
        pop     bc
        ret

; BC = HL:BC / DE and HL = the remainder, without sign. Both are -1 if the quotient does not fit.
divide: compare_hl de
        jr      nc,.overflow
        ld      a,b
        call    divide_byte
        ld      b,a
        ld      a,c
        call    divide_byte
        ld      c,a
        ret
.overflow:
        ld      hl,-1
        ld      b,h
        ld      c,l
        ret

; The same with signs, rounding toward zero, for a dividend of one cell in BC.
divide_cell:
        ld      hl,0
        ld      a,b
        or      d
        jp      p,divide
        ld      a,b
        push    af
        bit     7,b
        call    nz,negate_bc
        pop     af
        jr      divide_magnitude

; The same for the dividend HL:BC.
divide_double:
        ld      a,h
        push    af
        bit     7,h
        call    nz,negate_hl_bc
        pop     af
; The same for the magnitude HL:BC, whose sign is bit 7 of A.
divide_magnitude:
        push    af
        xor     d
        push    af
        bit     7,d
        call    nz,negate_de
        call    divide
        pop     af
        call    m,negate_bc
        pop     af
        rla
        ret     nc
        negate_pair h, l
        ret

        word    UM/MOD ( ud u -- rem quot ) Divide without sign. Both are -1 if the quotient does not fit.
        borrow_registers
        pop     de
        pop     hl
        pop     bc
        call    divide
push_division:
        push    hl
push_quotient:
        push    bc
        return_registers
        next

        word    SM/REM ( d n -- rem quot ) Divide a double, rounding toward zero.
sm_rem: borrow_registers
        pop     de
        pop     hl
        pop     bc
        call    divide_double
        jr      push_division

        word    M/MOD ( d n -- rem quot ) The same as SM/REM.
        jr      sm_rem

        word    /MOD ( n1 n2 -- rem quot ) Divide, rounding toward zero.
        borrow_registers
        pop     de
        pop     bc
        call    divide_cell
        jr      push_division

        word    / ( n1 n2 -- quot ) The quotient, rounded toward zero.
        borrow_registers
        pop     de
        pop     bc
        call    divide_cell
        jr      push_quotient

        word    MOD ( n1 n2 -- rem ) The remainder, with the sign of n1.
        borrow_registers
        pop     de
        pop     bc
        call    divide_cell
        jp      exx_push_hl

        macro   scale
        borrow_registers
        pop     hl
        pop     de
        ex      (sp),hl
        ld      b,h
        ld      c,l
        call    multiply_magnitudes
        pop     de
        call    divide_magnitude
        endm

        word    */MOD ( n1 n2 n3 -- rem quot ) Divide the double product of n1 and n2 by n3.
        scale
        jr      push_division

        word    */ ( n1 n2 n3 -- quot ) The quotient of the double product of n1 and n2 by n3.
        scale
        if INDIRECT
        jp      push_quotient
        else
        jr      push_quotient
        endif

        word    FM/MOD ( d n -- rem quot ) Divide a double, rounding down.
        borrow_registers
        pop     de
        pop     hl
        pop     bc
        push    de
        call    divide_double
        pop     de
        ld      a,h
        or      l
        jr      z,.done
        ld      a,h
        xor     d
        jp      p,.done
        add     hl,de
        dec     bc
.done:  jp      push_division
