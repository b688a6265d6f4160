; Keeping the user's words out of a library's way, and the library's out of the user's.
;
; The build puts the text of each sealed library unit between (LIB and LIB). Meanwhile a search passes over
; the user's words, which are those that lie neither in the kernel nor in a range of this list:
;
;   library_ranges --> | older range | start |      each range ends where its two cells lie
;
; A unit that another has asked for must not hide a word of the user's either. So its word of the same
; name gets a blank at the end of that name, and only a search for a library tries that spelling.

library_ranges: dw 0
library_start:  dw 0                    ; so these two cells stand for the range that is still open
name_suffix:    db 0                    ; 1 if the name last sought needs that blank, else 0

        word    (LIB ( -- base ) Begin the text of a sealed library, in decimal.
        exx
        call_seldom begin_library
        jp      exx_push_hl

        word    LIB) ( base -- ) End the text of a sealed library.
        exx
        pop     hl
        ld      (user_base),hl
        call_seldom end_library
        jp      exx_next

        seldom

; Sets BASE to 10, and returns its old value in HL.
begin_library:
        ld      hl,library_depth
        ld      a,(hl)
        inc     (hl)
        or      a
        jr      nz,.inner
        ld      hl,(user_dp)
        ld      (library_start),hl
.inner: ld      hl,(user_base)
        ld      de,10
        ld      (user_base),de
        ret

end_library:
        ld      hl,library_depth
        ld      a,(hl)
        or      a
        ret     z                       ; a program has caught an error meanwhile
        dec     (hl)
        ret     nz
        ld      hl,(user_dp)
        ld      de,(library_ranges)
        ld      (library_ranges),hl
        call    append_cell
        ld      de,(library_start)
        jp      append_cell

; search_order for the counted string DE, among the words that the text being read may see.
search_visible:
        call    name_length
        xor     a
        ld      (name_suffix),a
.again: call    search_order
        ret     nc
        ld      a,(library_depth)
        or      a
        call    nz,is_users_word
        ccf
        ret     c
        ld      a,(library_depth)
        cp      2
        sbc     a,a
        inc     a
        ld      (name_suffix),a
        push    hl
        call    toggle_smudge
        inc     c
        call    search_order
        dec     c
        call    nc,.again
        ex      (sp),hl
        push    af
        call    toggle_smudge
        pop     af
        pop     hl
        ret

; Sets carry if the header HL is the user's.
is_users_word:
        push    hl
        push    de
        push    bc
        call    read_header
        ld      hl,-kernel_end
        add     hl,de
        ld      hl,library_ranges
        jr      nc,.done
.range: ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ld      a,e
        sub     (hl)
        inc     hl
        ld      a,d
        sbc     a,(hl)
        jr      nc,.done
        ld      h,b
        ld      l,c
        compare_hl de
        jr      nc,.range
.done:  pop     bc
        pop     de
        pop     hl
        ret

        often
