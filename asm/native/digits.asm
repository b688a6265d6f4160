; The next digit of a pictured number.

; Divides A:part by ten, for an A under ten. A is the remainder. Since 256 is 250 + 6, the quotient is
; 25 A + (3 A + part / 2) / 5, and that last dividend is small enough to divide by multiplying.
        macro   tenth part
        ld      d,a
        add     a,a
        add     a,d
        ld      e,part
        srl     e
        add     a,e
        inc     a
        ld      e,25
        mul     d,e
        ld      d,a
        ld      a,e
        ld      e,51
        mul     d,e
        add     a,d
        ld      d,a
        ld      e,10
        mul     d,e
        ld      d,a
        ld      a,part
        sub     e
        ld      part,d
        endm

; HL:BC = HL:BC / DE, and DE = the remainder.
        ifused  split_digit
split_digit:
        if Z80N
        ld      a,e
        sub     10
        or      d
        jr      nz,.any_base
        cp      h
        jr      nz,.four_bytes
        cp      l
        jr      nz,.three_bytes
        cp      b
        jr      nz,.two_bytes
        jr      .one_byte
.four_bytes:
        tenth   h
.three_bytes:
        tenth   l
.two_bytes:
        tenth   b
.one_byte:
        tenth   c
        ld      e,a
        ld      d,0
        ret
.any_base:
        endif
        ld      a,h
        or      l
        jr      z,.low_cell
        push    bc
        call    divide_unsigned
        ex      (sp),hl
        push    bc
        ld      b,h
        ld      c,l
        pop     hl
        ex      (sp),hl                 ; the high cell's quotient waits on the stack
        call    divide_wide
        ex      de,hl
        pop     hl
        ret
.low_cell:
        call    divide_wide
        ex      de,hl
        ld      hl,0
        ret
        endif
