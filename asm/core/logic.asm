; Bits and comparisons. True is -1, which "sbc hl,hl" makes from the carry.

        macro   bitwise operation
        borrow_de
        pop     de
        pop     hl
        ld      a,l
        operation e
        ld      l,a
        ld      a,h
        operation d
        ld      h,a
        push    hl
        return_de
        next_fast
        endm

        word    AND ( x1 x2 -- x3 ) The bits set in both.
bit_and:
        bitwise and

        word    OR ( x1 x2 -- x3 ) The bits set in either.
bit_or: bitwise or

        word    XOR ( x1 x2 -- x3 ) The bits set in just one.
bit_xor:
        bitwise xor

        word    2* ( x -- x' ) Shift left by one bit.
        pop     hl
        add     hl,hl
        push    hl
        next_fast

        word    2/ ( n -- n' ) Shift right by one bit, keeping the sign.
        pop     hl
        sra     h
        rr      l
        push    hl
        next_fast

; Leaves the cell to shift in DE and the count in B. A count past 15 empties the cell.
        macro   shift_operands
        borrow_registers
        pop     hl
        pop     de
        ld      b,l
        ld      a,l
        and     $F0
        or      h
        jp      nz,exx_push_carry
        endm

        word    LSHIFT ( x u -- x' ) Shift left by u bits.
shift_left:
        shift_operands
        if Z80N
        bsla    de,b
        push    de
        else
        ex      de,hl
        inc     b
        jr      .count
.shift: add     hl,hl
.count: djnz    .shift
        push    hl
        endif
        return_registers
        next

        word    RSHIFT ( x u -- x' ) Shift right by u bits, filling with zeros.
shift_right:
        shift_operands
        if Z80N
        bsrl    de,b
        else
        inc     b
        jr      .count
.shift: srl     d
        rr      e
.count: djnz    .shift
        endif
        push    de
        return_registers
        next

        word    0= ( x -- f ) True if x is zero.
zero_equal:
        pop     hl
.hl:    ld      a,h
        or      l
        sub     1
        sbc     hl,hl
        push    hl
        next_fast

        word    NOT ( x -- f ) The same as 0=.
        jr      zero_equal

        word    0< ( n -- f ) True if n is negative.
zero_less:
        pop     hl
.hl:    add     hl,hl
        sbc     hl,hl
        push    hl
        next_fast

        word    0> ( n -- f ) True if n is above zero.
        pop     hl
        ld      a,h
        dec     hl
        or      h                       ; negative if n or n-1 is
        cpl
        ld      h,a
        jr      zero_less.hl

        word    = ( x1 x2 -- f ) True if the two are equal.
equal:  exx
        pop     de
        pop     hl
        xor     a
        sbc     hl,de
        exx
        ld      h,a
        ld      l,a
        jr      nz,.done
        dec     hl
.done:  push    hl
        next_fast

        word    U< ( u1 u2 -- f ) True if u1 is below u2, without sign.
u_less: exx
        pop     de
        pop     hl
        or      a
        sbc     hl,de
        jp      exx_push_carry

        word    < ( n1 n2 -- f ) True if n1 is less than n2.
less:   exx
        pop     de
        pop     hl
.hl_de: ld      a,h
        xor     d
        jp      m,.signs_differ
        sbc     hl,de
        sbc     hl,hl
        push    hl
        exx
        next_fast
.signs_differ:
        add     hl,hl
        jp      exx_push_carry

        word    > ( n1 n2 -- f ) True if n1 is greater than n2.
greater:
        exx
        pop     hl
        pop     de
        jp      less.hl_de

; Pops two numbers to HL and DE, and sets the sign flag if HL is the lesser.
        macro   order_operands
        exx
        pop     de
        pop     hl
        ld      a,l
        sub     e
        ld      a,h
        sbc     a,d
        jp      po,.exact
        xor     $80
.exact:
        endm

        word    MIN ( n1 n2 -- n3 ) The lesser of two numbers.
        order_operands
        jp      m,exx_push_hl
        push    de
        exx
        next

        word    MAX ( n1 n2 -- n3 ) The greater of two numbers.
        order_operands
        jp      p,exx_push_hl
        push    de
        exx
        next
