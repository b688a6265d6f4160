; Memory and ports. A double number keeps its high cell at the lower address.

        word    @ ( a -- x ) Fetch a cell.
fetch:  pop     hl
.hl:    load_cell
        push    hl
        next_inline

        word    ! ( x a -- ) Store a cell.
store:  borrow_de
        pop     hl
.hl:    pop     de
        ld      (hl),e
        inc     hl
        ld      (hl),d
        return_de
        next_inline

        word    C@ ( a -- c ) Fetch a byte.
c_fetch:
        pop     hl
.hl:    ld      l,(hl)
        ld      h,0
        push    hl
        next_inline

        word    C! ( c a -- ) Store a byte.
c_store:
        pop     hl
.hl:    dec     sp                      ; so that the cell's low byte arrives in A
        pop     af
        inc     sp
        ld      (hl),a
        next_inline

        word    +! ( n a -- ) Add n to the cell at a.
plus_store:
        borrow_de
        pop     hl
        pop     de
        ld      a,(hl)
        add     a,e
        ld      (hl),a
        inc     hl
        ld      a,(hl)
        adc     a,d
        ld      (hl),a
        return_de
        next_fast

        word    2@ ( a -- d ) Fetch two cells.
two_fetch:
        borrow_registers
        pop     hl
.hl:    ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        push    bc
        push    de
        return_registers
        next_fast

        word    2! ( d a -- ) Store two cells.
        borrow_de
        pop     hl
        pop     de
        ld      (hl),e
        inc     hl
        ld      (hl),d
        inc     hl
        jr      store.hl

        word    TOGGLE ( a mask -- ) Invert the bits of the byte at a that are set in mask.
        pop     hl
        ld      a,l
        pop     hl
        xor     (hl)
        ld      (hl),a
        next

        word    COUNT ( a -- a+1 u ) The text and length of a counted string.
        pop     hl
        inc     hl
        push    hl
        dec     hl
        jr      c_fetch.hl

        hidden  OFF ( a -- ) Store zero in a cell.
        pop     hl
        xor     a
        ld      (hl),a
        inc     hl
        ld      (hl),a
        next

        word    CMOVE ( from to u -- ) Copy u bytes, the lowest first.
        exx
        pop     bc
        pop     de
        pop     hl
        ld      a,b
        or      c
        jr      z,.done
        ldir
.done:  exx
        next

        word    CMOVE> ( from to u -- ) Copy u bytes, the highest first.
cmove_up:
        exx
        pop     bc
        pop     hl
        ld      a,b
        or      c
        dec     bc
        add     hl,bc
        ex      de,hl
        pop     hl
        add     hl,bc
        inc     bc
        jr      z,.done
        lddr
.done:  exx
        next

        word    FILL ( a u c -- ) Set u bytes to c.
fill:   exx
        pop     de
        pop     bc
        pop     hl
        ld      a,b
        or      c
        jr      z,.done
        ld      (hl),e
        ld      d,h
        ld      e,l
        inc     de
        dec     bc
        ld      a,b
        or      c
        jr      z,.done
        ldir
.done:  exx
        next

        word    P@ ( port -- c ) Read a port.
        exx
        pop     bc
        in      l,(c)
        ld      h,0
        jp      exx_push_hl

        word    P! ( c port -- ) Write to a port.
        exx
        pop     bc
        pop     hl
        out     (c),l
        exx
        next
