; Characters, strings and scanning the input. A zero byte ends every kind of input text.

        word    UPPER ( c -- c' ) Turn a lower-case letter into a capital.
        pop     hl
        ld      a,l
        call    upper_case
        ld      l,a
        push    hl
        next

; The same for A, if case is being ignored.
fold_case:
        push    hl
        ld      hl,case_matters
        bit     0,(hl)
        pop     hl
        ret     nz
upper_case:
        cp      'a'
        ret     c
        cp      'z' + 1
        ret     nc
        sub     'a' - 'A'
        ret

case_matters:
        dw      0

        word    (COMPARE) ( a1 a2 u -- n ) Compare two strings of u bytes: -1, 0 or 1. CASEOFF ignores case.
compare:
        exx
        pop     bc
        pop     hl
        pop     de
.byte:  ld      a,b
        or      c
        jp      z,exx_push_carry
        push    bc
        ld      a,(hl)
        call    fold_case
        ld      c,a
        ld      a,(de)
        call    fold_case
        cp      c
        pop     bc
        inc     hl
        inc     de
        dec     bc
        jr      z,.byte
        sbc     hl,hl
        set     0,l
        jp      exx_push_hl

        word    (MAP) ( to from u c -- c' ) If c is among the u bytes at from, give its twin at to.
map_character:
        exx
        pop     hl
        pop     bc
        pop     de
        push    hl
        ld      a,b
        or      c
        jr      z,.absent
        ld      a,l
        ld      h,d
        ld      l,e
        cpir
        jr      nz,.absent
        scf
        sbc     hl,de
        pop     de
        pop     de
        add     hl,de
        ld      l,(hl)
        ld      h,0
        jp      exx_push_hl
.absent:
        pop     hl
        pop     de
        jp      exx_push_hl

; These two move HL along the text, for the delimiter in C. Where that is the blank, so are tabs and
; other control codes. They return Z, and zero in A, if the text ended.
skip_delimiters:
        dec     hl
.byte:  inc     hl
        ld      a,(hl)
        or      a
        ret     z
        cp      c
        jr      z,.byte
        cp      ' '
        jr      nc,.stop
        ld      a,c
        cp      ' '
        jr      z,.byte
.stop:  or      $FF
        ret

find_delimiter:
        dec     hl
        ld      a,c
        cp      ' '
        jr      nz,.exact
.blank: inc     hl
        cp      (hl)
        jr      c,.blank
.stop:  ld      a,(hl)
        or      a
        ret
.exact: inc     hl
        ld      a,(hl)
        or      a
        ret     z
        cp      c
        jr      nz,.exact
        jr      .stop

        word    ENCLOSE ( a c -- a n1 n2 n3 ) The offsets of the next word, of its end and of what follows.
enclose:
        exx
        pop     bc
        pop     de
        push    de
        ld      h,d
        ld      l,e
        call    skip_delimiters
        push    af
        or      a
        sbc     hl,de
        pop     af
        push    hl
        jr      z,.nothing
        add     hl,de
        call    find_delimiter
        push    af
        or      a
        sbc     hl,de
        pop     af
        push    hl
        jr      z,.done
        inc     hl
.done:  jp      exx_push_hl
.nothing:                               ; the zero byte counts as a word
        inc     hl
        push    hl
        dec     hl
        jr      .done

        word    (SOURCE) ( -- a ) The start of the text being interpreted, which a zero byte ends.
source: ld      hl,(user_blk)
        ld      a,h
        or      l
        jr      z,.terminal
        if line_block == 1
        dec     hl
        else
        inc     hl
        endif
        ld      a,h
        or      l
        jr      nz,.block
        ld      a,(line_file)
        or      a
        jr      z,.block
        ld      hl,line_buffer
        push    hl
        next
.terminal:
        ld      hl,(user_tib)
        push    hl
        next
.block: ld      hl,xt_source_block
        jp      execute_hl

; Pops the source to DE and the delimiter to C, and points HL at the unread text.
        macro   open_source
        exx
        pop     de
        pop     bc
        ld      hl,(user_in)
        add     hl,de
        endm

        hidden  (SKIP) ( c source -- end? ) Move >IN past delimiters.
        open_source
        call    skip_delimiters
; Sets >IN from HL, and pushes true if A, the byte that stopped the scan, was the end.
close_source:
        or      a
        sbc     hl,de
        ld      (user_in),hl
        sub     1
        jp      exx_push_carry

        hidden  (SCAN) ( c source -- a u end? ) The text up to the delimiter. Move >IN past both.
        open_source
        push    hl
        push    hl
        call    find_delimiter
        pop     bc
        push    hl
        sbc     hl,bc
        ex      (sp),hl
        or      a
        jr      z,close_source
        inc     hl
        jr      close_source

        hidden  (APPEND) ( a u -- ) Add text to the counted string at HERE, and put two blanks after it.
append_text:
        exx
        pop     bc
        ld      hl,(user_dp)
        ld      e,(hl)
        ld      d,b
        ld      a,e
        add     a,c
        jr      c,.too_long
        inc     b
        djnz    .too_long
        ld      (hl),a
        inc     hl
        add     hl,de
        ex      de,hl
        ld      hl,-16                  ; a long string can be longer than the margin under the stack
        add     hl,sp
        sbc     hl,de
        or      a
        sbc     hl,bc
        jp      c,allot.full
        pop     hl
        inc     c
        dec     c
        jr      z,.done
        ldir
.done:  ld      a,' '
        ld      (de),a
        inc     de
        ld      (de),a
        exx
        next
.too_long:
        exx
        ld      a,string_too_long
        jp      raise
