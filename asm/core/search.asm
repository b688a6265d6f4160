; Finding a name in a chain of headers.
;
;   | count | name ... | link | xt |      the xt only in the heap; an inline header is followed by its code
;
; The count byte has bit 7 set, bit 6 for an immediate word and bit 5 for a smudged one. The name's
; last byte has bit 7 set. A link is a heap pointer or an address, and 0 ends the chain.

; A = the page and HL = the address of the heap pointer HL.
        macro   split_heap_pointer
        ld      a,h
        set     7,h
        set     6,h
        set     5,h
        rlca
        rlca
        rlca
        and     7
        or      first_heap_page
        endm

; Makes the header HL addressable.
        macro   reach_header
        if HEAP_HEADERS
        split_heap_pointer
        nextreg mmu7_register,a
        endif
        endm

; C = the length of the counted string DE, as far as names go.
name_length:
        ld      a,(de)
        ld      c,a
        cp      longest_name + 1
        ret     c
        ld      c,longest_name
        ret

; Sets Z if the name field at HL matches the counted string DE, whose length is C. Changes A and B.
match_name:
        ld      a,(hl)
        and     $3F
        cp      c
        ret     nz
.text:  push    hl
        push    de
        ld      b,c
.byte:  inc     hl
        inc     de
        ld      a,(de)
        xor     (hl)
        and     $7F
        jr      z,.same
        cp      'a' - 'A'
        jr      nz,.done
        ld      a,(case_matters)
        or      a
        jr      nz,.done
        ld      a,(de)
        or      'a' - 'A'
        sub     'a'
        cp      26
        sbc     a,a
        inc     a
        jr      nz,.done
.same:  djnz    .byte
.done:  pop     de
        pop     hl
        ret

; HL = the link of the name field at HL.
        macro   follow_link
        ld      a,(hl)
        and     longest_name
        inc     a
        add_hl_a
        load_cell
        endm

; Sets carry, and returns the xt in DE and the count byte in C, for the name field at HL.
read_header:
        ld      c,(hl)
        ld      a,c
        and     longest_name
        add     a,3
        add_hl_a
        if HEAP_HEADERS
        load_cell
        endif
        ex      de,hl
        scf
        ret

; search_chain, from the header BC.
search_from:
        ld      h,b
        ld      l,c
        call    name_length
; Searches the chain from HL for the counted string DE, of length C. Sets carry and returns as
; read_header does if it is there; else keeps DE and C.
search_chain:
        ld      a,h
        or      l
        ret     z
        reach_header
        ld      a,(hl)
        and     $3F
        cp      c
        call    z,match_name.text
        jr      z,read_header
        follow_link
        jp      search_chain

        if !HEAP_HEADERS
; The same for the vocabulary whose newest name is in the cell at HL.
search_vocabulary:
        load_cell
        jr      search_chain
        endif

; The same for CONTEXT, then CURRENT, then FORTH.
search_order:
        call    name_length
        ld      hl,(user_context)
        call    search_vocabulary
        ret     c
        ld      hl,(user_current)
        call    search_other
        ret     c
        ld      hl,forth_latest
search_other:
        ld      a,(user_context)
        xor     l
        ld      b,a
        ld      a,(user_context + 1)
        xor     h
        or      b
        jp      nz,search_vocabulary
        ret

        word    (FIND) ( a newest -- xt count true | false ) Search one chain of names for a counted string.
        exx
        pop     bc
        pop     de
        ld      hl,search_from
        call    call_cold
push_found:
        jp      nc,exx_push_carry
        push    de
        ld      b,0
        push    bc
        jp      exx_push_carry

        hidden  (SEARCH) ( a -- xt count true | false ) Search CONTEXT, CURRENT and FORTH.
        exx
        pop     de
        ld      hl,search_order
        call    call_cold
        jr      push_found

        if !HEAP_HEADERS                ; there is no page to bring in first
call_cold:
        jp      (hl)
        endif
