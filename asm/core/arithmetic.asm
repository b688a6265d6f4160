; Addition, subtraction and signs. A double number has its high cell on top.

        word    + ( n1 n2 -- n3 ) Add.
plus:   borrow_de
        pop     de
        pop     hl
        add     hl,de
        push    hl
        return_de
        next_inline

        word    - ( n1 n2 -- n3 ) Subtract n2 from n1.
minus:  borrow_de
        pop     de
        pop     hl
.hl_de: or      a
        sbc     hl,de
        push    hl
        return_de
        next_inline

        word    1+ ( n -- n' ) Add one.
        pop     hl
        inc     hl
        push    hl
        next_inline

        word    1- ( n -- n' ) Subtract one.
        pop     hl
        dec     hl
        push    hl
        next_fast

        macro   step_twice operation
        pop     hl
        operation hl
        operation hl
        push    hl
        next
        endm

        word    2+ ( n -- n' ) Add two.
        step_twice inc

        word    CELL+ ( a -- a' ) The address of the next cell.
        step_twice inc

        word    2- ( n -- n' ) Subtract two.
        step_twice dec

        word    CELL- ( a -- a' ) The address of the cell before.
        step_twice dec

        word    CELLS ( n -- n' ) The size of n cells in bytes.
cells:  pop     hl
        add     hl,hl
        push    hl
        next_fast

        word    BOUNDS ( a u -- a+u a ) Turn an address and a length into the limit and index of a loop.
        exx
        pop     hl
        pop     de
        add     hl,de
        push    hl
        push    de
        exx
        next

        word    NEGATE ( n -- -n ) Change the sign.
negate: pop     hl
.hl:    xor     a
        sub     l
        ld      l,a
        sbc     a,a
        sub     h
        ld      h,a
        push    hl
        next

        word    ABS ( n -- u ) The absolute value.
        pop     hl
        bit     7,h
        jr      nz,negate.hl
        push    hl
        next

        word    +- ( n1 n2 -- n3 ) Negate n1 if n2 is negative.
        pop     af
        rla
        jr      c,negate
        next

        word    S>D ( n -- d ) Widen a number to a double.
        pop     hl
        push    hl
        jp      zero_less.hl

        word    D+ ( d1 d2 -- d3 ) Add two doubles.
        exx
        pop     bc
        pop     de
        pop     hl
        ex      (sp),hl
        add     hl,de
        ex      (sp),hl
        adc     hl,bc
        push    hl
        exx
        next

        word    DABS ( d -- ud ) The absolute value of a double.
        pop     af
        push    af
        jr      negate_double_if.af

        word    D+- ( d1 n -- d2 ) Negate d1 if n is negative.
negate_double_if:
        pop     af
.af:    rla
        jr      c,negate_double
        next

        word    DNEGATE ( d -- -d ) Change the sign of a double.
negate_double:
        exx
        pop     hl
        pop     bc
        call    negate_hl_bc
        push    bc
        jp      exx_push_hl

negate_hl_bc:
        negate_pair b, c
        ld      a,0
        sbc     a,l
        ld      l,a
        sbc     a,a
        sub     h
        ld      h,a
        ret
