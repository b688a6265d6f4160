; The dictionary pointer.

        word    HERE ( -- a ) The first free address of the dictionary.
        if has_fuser
        ld      hl,0                    ; the address may become a branch target
        ld      (fuse_end),hl
        endif
        if INDIRECT                     ; a code field lies in the way
        ld      hl,(user_dp)
        push    hl
        next
        endif

        hidden  (HERE) ( -- a ) HERE for the kernel's own use, which lets fusion go on.
        ld      hl,(user_dp)
        push    hl
        next

        word    ALLOT ( n -- ) Reserve n bytes of the dictionary, or give them back.
        exx
        pop     de
allot:  ld      hl,(user_dp)
        ld      a,h
        add     hl,de
        sub     high ORIGIN
        cp      (high FIRST_BUFFER) - (high ORIGIN)
        jr      nc,.accept              ; a program that has moved DP elsewhere is on its own
        ld      de,core_end
        compare_hl de
        jr      c,.full
        ex      de,hl
        ld      hl,-stack_margin
        add     hl,sp
        or      a
        sbc     hl,de
        ex      de,hl
        jr      c,.full
.accept:
        ld      (user_dp),hl
        exx
        next
.full:  exx
        ld      a,dictionary_full
        jp      raise

        word    , ( x -- ) Append a cell to the dictionary.
        exx
        pop     de
        ld      hl,(user_dp)
        ld      (hl),e
        inc     hl
        ld      (hl),d
        ld      de,2
        jr      allot

        word    C, ( c -- ) Append a byte to the dictionary.
        exx
        pop     de
        ld      hl,(user_dp)
        ld      (hl),e
        ld      de,1
        jr      allot

; Appends DE, and returns the new DP in HL. The interpreter checks for room after each word.
append_cell:
        ld      hl,(user_dp)
        ld      (hl),e
        inc     hl
        ld      (hl),d
        inc     hl
        ld      (user_dp),hl
        ret

        hidden  (NAME!) ( a -- a' ) Lay the word at HERE as a smudged name field at a. The link goes at a'.
store_name:
        exx
        pop     hl
        ld      de,(user_dp)
        call    name_length
        ld      a,(user_width)
        dec     a
        cp      c
        jr      nc,.count
        ld      c,a
        inc     c
.count: ld      a,c
        if !INDIRECT
        ld      a,(name_suffix)
        add     a,c
        endif
        ld      b,a
        or      $A0
        ld      (hl),a
.byte:  inc     hl
        inc     de
        ld      a,(de)
        and     $7F
        ld      (hl),a
        djnz    .byte
        set     7,(hl)
        inc     hl
        jp      exx_push_hl
