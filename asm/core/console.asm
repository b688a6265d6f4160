; The screen and keyboard, through the ROM.

        word    (EMITC) ( c -- ) Send a byte to the selected stream.
        pop     hl
        ld      a,l
        call    print_byte
        next

; Prints A, keeping BC, DE and IX. A stream that is open on a file disturbs IX and the heap's window.
print_byte:
        if HEAP_HEADERS
        ld      l,a
        call    read_mmu7
        push    af
        ld      a,l
        endif
        push    ix
        rst     rom_print
        pop     ix
        ld      a,255                   ; never ask "scroll?"
        ld      (sys_scrolls),a
        if HEAP_HEADERS
        pop     af
        nextreg mmu7_register,a
        endif
        ret

        word    (?EMIT) ( c -- c' ) The byte that EMIT sends for c, or 0 for none. Sounds the bell for 7.
filter_character:
        pop     hl
        ld      a,l
        if !INDIRECT
        cp      $90                     ; past the block graphics lie BASIC's keywords
        jr      c,.ascii
        and     $7F
        endif
.ascii: cp      ' '
        jr      nc,.done
        ld      hl,.controls
        call    translate
        jr      z,.done
        cp      7
        if INDIRECT                     ; vForth 1.5 passes the other codes on
        jr      nz,.done
        else
        jr      nz,.none
        endif
        call_seldom bell
.none:  xor     a
.done:  ld      l,a
        ld      h,0
        push    hl
        next
.controls:
        db      13, 13                  ; new line
        db      10, 13
        db      8, 8                    ; left
        db      6, 6                    ; tab
        db      9, 6
        db      0

; Looks A up in the pairs at HL, which a zero ends. Sets Z and returns the second of its pair if it is there.
translate:
        inc     (hl)
        dec     (hl)
        jr      z,.absent
        cp      (hl)
        inc     hl
        inc     hl
        jr      nz,translate
        dec     hl
        ld      a,(hl)
        ret
.absent:
        inc     h
        ret

        seldom

bell:   push    bc
        push    de
        push    ix
        ld      de,$100
        ld      hl,$200
        call    rom_beep
        pop     ix
        pop     de
        pop     bc
        ret

        often

        hidden  (ROM) ( c a -- ) Call the ROM at a, with c in A.
        pop     hl
        exx
        pop     hl
        ld      a,l
        exx
        call    call_rom
        next

; Calls HL. The Next does so on the small stack under the origin, because its channels page out the usual one.
call_rom:
        if HEAP_HEADERS
        ex      af,af'
        call    read_mmu7
        push    af
        ex      af,af'
        endif
        push    bc
        push    de
        di
        if on_next
        ld      (saved_sp),sp
        ld      sp,ORIGIN - 5
        endif
        call    .hl
        if on_next
        ld      sp,(saved_sp)
        endif
        ei
        ld      ix,next_word
        pop     de
        pop     bc
        if HEAP_HEADERS
        pop     af
        nextreg mmu7_register,a
        endif
        ret
.hl:    jp      (hl)

        word    1FRAME ( -- ) Wait for the next frame interrupt.
        ei
        halt
        next

        word    CURS ( -- ) Flash the cursor until a key is pressed. KEY then takes it.
cursor: ld      a,2
        ld      hl,rom_select
        call    call_rom
        res     5,(iy + sys_flags - $5C3A)
.flash: ei
        halt
        ld      hl,cursor_faces
        ld      a,(sys_frames)
        and     $20
        jr      z,.show
        inc     hl
        bit     3,(iy + sys_flags2 - $5C3A)
        jr      z,.show
        inc     hl
.show:  ld      a,(hl)
        call    print_in_place
        bit     5,(iy + sys_flags - $5C3A)
        jr      z,.flash
        ld      a,' '
        call    print_in_place
        next

print_in_place:
        call    print_byte
        ld      a,8
        jp      print_byte

        word    KEY ( -- c ) Wait for a key. Caps lock takes effect and gives 0.
key:    ld      hl,sys_flags
.wait:  bit     5,(hl)
        jr      z,.wait
        call_seldom take_key
        push    hl
        next

        seldom

; HL = the code of the key that is waiting.
take_key:
        ld      a,(sys_last_key)
        res     5,(iy + sys_flags - $5C3A)
        ld      hl,.symbols
        call    translate
        ld      l,a
        ld      h,0
        cp      6
        ret     nz
        ld      a,(sys_flags2)
        xor     8
        ld      (sys_flags2),a
        ld      l,h
        ret
.symbols:                               ; with symbol shift, these keys give BASIC's keywords
        db      $E2, '~'                ; STOP
        db      $C3, '|'                ; NOT
        db      $CD, $5C                ; STEP, for the backslash
        db      $CC, '{'                ; TO
        db      $CB, '}'                ; THEN
        db      $C6, '['                ; AND
        db      $C5, ']'                ; OR
        db      $AC, $7F                ; AT, for the copyright sign
        db      $C7, $1A                ; <=, for Ctrl-Z
        db      $C8, $03                ; >=, for Ctrl-C
        db      $C9, $18                ; <>, for Ctrl-X
        db      0

        often

        word    ?TERMINAL ( -- f ) True while BREAK is pressed.
        ld      a,$7F                   ; the half-row with SPACE
        in      a,($FE)
        ld      l,a
        ld      a,$FE                   ; the half-row with CAPS SHIFT
        in      a,($FE)
        or      l
        rra
        ccf
        sbc     hl,hl
        push    hl
        next
