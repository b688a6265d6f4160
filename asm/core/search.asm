; Finding a name in a chain of headers.
;
;   | count | name ... | link | xt |      the xt only in the heap; an inline header is followed by its code
;
; The count byte has bit 7 set, bit 6 for an immediate word and bit 5 for a smudged one. The name's
; last byte has bit 7 set. A link is a heap pointer or an address, and 0 ends the chain.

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

; The routines that look into a header end here. On the Next their callers lie in the heap's first page.
leave_header:
        if HEAP_HEADERS
        nextreg mmu7_register,first_heap_page
        endif
        ret

        macro   reach_header
        if HEAP_HEADERS
        call    map_heap
        endif
        endm

; Searches the chain from the header HL for the counted string DE, of length C. If it is there, sets
; carry and returns its header in HL. Keeps DE and C. On the Next it stops at chain_floor, or below.
search_chain:
        if HEAP_HEADERS
        ld      a,(chain_floor)
        sub     l
        ld      a,(chain_floor + 1)
        sbc     a,h
        jr      nc,leave_header
        push    hl
        call    map_heap
        else
        ld      a,h
        or      l
        ret     z
        endif
.header:
        ld      a,(hl)
        and     $3F
        cp      c
        call    z,match_name.text
        jr      z,.found
        follow_link
        if HEAP_HEADERS
        pop     af
        jp      search_chain
        else
        or      h
        jp      nz,.header
        ret
        endif
.found:
        if HEAP_HEADERS
        pop     hl
        scf
        jr      leave_header
chain_floor:
        dw      0
        else
        scf
        ret
        endif

; Sets carry, and returns the xt in DE and the count byte in C, for the header HL.
read_header:
        reach_header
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
        jr      leave_header

; Hides the header HL from searches, or shows it again.
toggle_smudge:
        reach_header
        ld      a,(hl)
        xor     $20
        ld      (hl),a
        jr      leave_header

        word    (FIND) ( a newest -- xt count true | false ) Search one chain of names for a counted string.
        exx
        pop     bc
        ld      hl,find_in_chain
run_search:
        pop     de
        call    call_paged
        jp      nc,exx_push_carry
        push    de
        ld      b,0
        push    bc
        jp      exx_push_carry

        if HEAP_HEADERS
        word    (SEARCH) ( a -- xt count true | false ) As 2FIND, but trust the index when it lacks the name.
        else
        hidden  (SEARCH) ( a -- xt count true | false ) Search CONTEXT, CURRENT and FORTH.
        endif
        exx
        ld      hl,find_name
        jr      run_search

        seldom

; These two return as read_header does if the counted string DE is there.
find_in_chain:
        ld      h,b
        ld      l,c
        call    name_length
        call    search_whole_chain
        jr      find_name.read

find_name:
        call    search_visible
.read:  jp      c,read_header
        ret

; search_chain for CONTEXT, then CURRENT, then FORTH.
search_order:
        ld      hl,(user_context)
        call    search_vocabulary
        ret     c
        ld      hl,(user_current)
        call    .other
        ret     c
        ld      hl,forth_latest
.other: ld      a,(user_context)
        xor     l
        ld      b,a
        ld      a,(user_context + 1)
        xor     h
        or      b
        ret     z
        if HEAP_HEADERS
        jp      search_vocabulary
        else
; The same for the vocabulary whose newest name is in the cell at HL.
search_vocabulary:
        load_cell
        jp      search_chain

search_whole_chain equ search_chain
call_paged         equ call_rom.hl      ; there is no page to bring in first
        endif

        often

        if INDIRECT                     ; vForth 1.5 has no sealed libraries
search_visible:
        call    name_length
        jr      search_order
        else
        include "sealing.asm"
        endif
