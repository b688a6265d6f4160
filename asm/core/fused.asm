; Words that do the work of a common sequence in one step. fusion_rules.asm says which sequence.
; Their operands follow in the thread, in the order of the words that they replace.

; HL = the top cell, combined with the literal a byte at a time.
        macro   with_literal low_operation, high_operation
        pop     hl
        ld      a,(bc)
        inc     bc
        low_operation l
        ld      l,a
        ld      a,(bc)
        inc     bc
        high_operation h
        ld      h,a
        endm

        hidden  (LIT+) ( n -- n' ) A literal and +.
lit_plus:
        with_literal add, adc
        push    hl
        next_inline

        hidden  (LIT-) ( n -- n' ) A literal and -.
lit_minus:
        pop     hl
        ld      a,(bc)
        inc     bc
        cpl
        scf
        adc     a,l
        ld      l,a
        ld      a,(bc)
        inc     bc
        cpl
        adc     a,h
        ld      h,a
        push    hl
        next_fast

        hidden  (LIT-AND) ( x -- x' ) A literal and AND.
lit_and:
        with_literal and, and
        push    hl
        next_fast

        hidden  (LIT-XOR) ( x -- x' ) A literal and XOR.
lit_xor:
        with_literal xor, xor
        push    hl
        next

        hidden  (LIT@) ( -- x ) An address and @.
lit_fetch:
        fetch_cell
        load_cell
        push    hl
        next_inline

        hidden  (LIT+@) ( n -- x ) An address, + and @.
lit_plus_fetch:
        with_literal add, adc
        jp      fetch.hl

        hidden  (LIT+C@) ( n -- c ) An address, + and C@.
lit_plus_c_fetch:
        with_literal add, adc
        jp      c_fetch.hl

        hidden  (LIT+C!) ( c n -- ) An address, + and C!.
lit_plus_c_store:
        with_literal add, adc
        jp      c_store.hl

        hidden  (LIT!) ( x -- ) An address and !.
lit_store:
        fetch_cell
        dec     sp
        pop     af
        ld      (hl),a
        inc     hl
        dec     sp
        pop     af
        ld      (hl),a
        next_fast

; These save only a NEXT, but the comparisons go on to fuse with a branch.
        macro   literal_then primitive
        fetch_cell
        push    hl
        jp      primitive
        endm

        hidden  (LIT+!) ( n -- ) An address and +!.
lit_plus_store:
        literal_then plus_store

        hidden  (LIT=) ( x -- f ) A literal and =.
lit_equal:
        literal_then equal

        hidden  (LIT<) ( n -- f ) A literal and <.
lit_less:
        literal_then less

        hidden  (LIT>) ( n -- f ) A literal and >.
lit_greater:
        literal_then greater

        hidden  (+@) ( a n -- x ) + and @.
plus_fetch:
        exx
        pop     de
        pop     hl
.hl_de: add     hl,de
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        push    de
        exx
        next_fast

        hidden  (CELLS+@) ( a n -- x ) CELLS, + and @.
cells_plus_fetch:
        exx
        pop     hl
        pop     de
        add     hl,hl
        jp      plus_fetch.hl_de

        hidden  (CELLS+) ( a n -- a' ) CELLS and +.
cells_plus:
        exx
        pop     hl
        pop     de
        add     hl,hl
        add     hl,de
        push    hl
        exx
        next_fast

        hidden  (OVER+) ( n1 n2 -- n1 n3 ) OVER and +.
over_plus:
        exx
        pop     hl
        pop     de
        push    de
        add     hl,de
        push    hl
        exx
        next_fast

        hidden  (SWAP-) ( n1 n2 -- n3 ) SWAP and -.
swap_minus:
        exx
        pop     hl
        pop     de
        jp      minus.hl_de

        hidden  (DUP@) ( a -- a x ) DUP and @.
dupe_fetch:
        pop     hl
        push    hl
        jp      fetch.hl

        if has_room
        hidden  (@+) ( n a -- n' ) @ and +.
fetch_plus:
        exx
        pop     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        pop     hl
        add     hl,de
        jp      exx_push_hl

        hidden  (SWAP!) ( a x -- ) SWAP and !.
swap_store:
        exx
        pop     de
        pop     hl
        ld      (hl),e
        inc     hl
        ld      (hl),d
        exx
        next

        hidden  (ROT-DROP) ( x1 x2 x3 -- x2 x3 ) ROT and DROP.
rot_drop:
        pop     af
        pop     hl
        ex      (sp),hl
        push    af
        next

        hidden  (3DROP) ( x1 x2 x3 -- ) 2DROP and DROP.
three_drop:
        pop     hl
        pop     hl
        pop     hl
        next

        hidden  (DUP2@) ( a -- a d ) DUP and 2@.
dupe_two_fetch:
        exx
        pop     hl
        push    hl
        jp      two_fetch.hl

        hidden  (LIT-AND-IF) ( x -- ) A literal, AND and 0BRANCH.
lit_and_if:
        with_literal and, and
        or      l
        jp      z,branch
        jp      fall_through
        endif

; Tests fused with 0BRANCH, which branches when the test fails. A version that starts with DUP
; keeps the cell, and joins the plain version after its pop.
        macro   keep_top plain
        pop     hl
        push    hl
        jp      plain
        endm

        hidden  (DUP-IF) ( x -- x ) DUP and 0BRANCH.
dupe_if:
        pop     hl
        push    hl
        ld      a,h
        or      l
        branch_if z

        hidden  (0=IF) ( x -- ) 0= and 0BRANCH.
zero_equal_if:
        pop     hl
.hl:    ld      a,h
        or      l
        branch_if nz

        hidden  (DUP0=IF) ( x -- x ) DUP, 0= and 0BRANCH.
dupe_zero_equal_if:
        keep_top zero_equal_if.hl

        hidden  (0<IF) ( n -- ) 0< and 0BRANCH.
zero_less_if:
        pop     hl
.hl:    bit     7,h
        branch_if z

        hidden  (DUP0<IF) ( n -- n ) DUP, 0< and 0BRANCH.
dupe_zero_less_if:
        keep_top zero_less_if.hl

        hidden  (C@IF) ( a -- ) C@ and 0BRANCH.
c_fetch_if:
        pop     hl
        ld      a,(hl)
        or      a
        jp      z,branch
        jp      fall_through

; Sets the flags from the second cell less the top one, or from the reverse.
        macro   subtract_operands top, second
        exx
        pop     top
        pop     second
        or      a
        sbc     hl,de
        exx
        endm

        hidden  (=IF) ( x1 x2 -- ) = and 0BRANCH.
equal_if:
        subtract_operands de, hl
        branch_if nz

        hidden  (U<IF) ( u1 u2 -- ) U< and 0BRANCH.
u_less_if:
        subtract_operands de, hl
        jp      nc,branch
        jp      fall_through

; The same tests after 2DUP, where memory allows.
        if has_room
        macro   subtract_copies order
        exx
        pop     de
        pop     hl
        push    hl
        push    de
        order
        or      a
        sbc     hl,de
        exx
        endm

        hidden  (2DUP<IF) ( n1 n2 -- n1 n2 ) 2DUP, < and 0BRANCH.
two_dupe_less_if:
        subtract_copies <>
        jr      if_negative

        hidden  (2DUP>IF) ( n1 n2 -- n1 n2 ) 2DUP, > and 0BRANCH.
two_dupe_greater_if:
        subtract_copies <ex de,hl>
        jr      if_negative
        endif

        hidden  (>IF) ( n1 n2 -- ) > and 0BRANCH.
greater_if:
        subtract_operands hl, de
        jp      if_negative

        hidden  (<IF) ( n1 n2 -- ) < and 0BRANCH.
less_if:
        subtract_operands de, hl
; These two go on if a subtraction's true result was negative, or was not. Overflow inverts the sign.
if_negative:
        jp      pe,if_not_negative.sign
.sign:  branch_if p
if_not_negative:
        jp      pe,if_negative.sign
.sign:  branch_if m

        hidden  (LIT=IF) ( x -- ) A literal, = and 0BRANCH.
lit_equal_if:
        pop     hl
.hl:    ld      a,(bc)
        inc     bc
        xor     l
        ld      l,a
        ld      a,(bc)
        inc     bc
        xor     h
        or      l
        branch_if nz

        hidden  (DUP-LIT=IF) ( x -- x ) DUP, a literal, = and 0BRANCH.
dupe_lit_equal_if:
        keep_top lit_equal_if.hl

; Sets the flags from the literal less HL and the carry.
        macro   subtract_from_literal
        ld      a,(bc)
        inc     bc
        sbc     a,l
        ld      a,(bc)
        inc     bc
        sbc     a,h
        endm

        hidden  (LIT<IF) ( n -- ) A literal, < and 0BRANCH.
lit_less_if:
        pop     hl
.hl:    scf
        subtract_from_literal
        jp      if_not_negative

        hidden  (DUP-LIT<IF) ( n -- n ) DUP, a literal, < and 0BRANCH.
dupe_lit_less_if:
        keep_top lit_less_if.hl

        hidden  (LIT>IF) ( n -- ) A literal, > and 0BRANCH.
lit_greater_if:
        pop     hl
.hl:    or      a
        subtract_from_literal
        jp      if_negative

        hidden  (DUP-LIT>IF) ( n -- n ) DUP, a literal, > and 0BRANCH.
dupe_lit_greater_if:
        keep_top lit_greater_if.hl
