; A hash index of the FORTH vocabulary, in a page of its own.
;
;   32 rows of 128 slots; a slot holds the heap pointer of a header, or 0
;
; A name goes in the first empty slot from its own, wrapping within the row. The chain of headers
; stays the truth: a search first brings the index up to date with it, and compares the real names,
; so smudging, forgetting and CASEON need no care. Among equal names the highest header is the newest.

; Puts the index in the window.
map_index:
        ld      a,0
index_page      equ $ - 1               ; 0 while there is none
        nextreg mmu7_register,a
        ret

; HL = the home slot of the C characters after DE. Case and the end bit make no difference. Changes B.
home_slot:
        push    de
        ex      de,hl
        ld      b,c
        ld      e,c
        push    bc
        ld      c,0
.byte:  inc     hl
        ld      a,(hl)
        and     $1F
        add     a,e
        ld      e,a
        ld      d,157
        mul     d,e
        ld      a,c
        add     a,d
        ld      c,a
        djnz    .byte
        or      high heap_window
        ld      h,a
        ld      l,e
        res     0,l
        pop     bc
        pop     de
        ret

; DE = the home slot of the header HL, and HL = its link.
hash_header:
        call    map_heap
        ld      a,(hl)
        and     longest_name
        ld      c,a
        ex      de,hl
        call    home_slot
        ex      de,hl
        follow_link
.leave: jp      leave_header

clear_index:
        call    map_index
        ld      hl,heap_window
        ld      de,heap_window + 1
        ld      bc,$2000 - 1
        ld      (hl),l
        ldir
        jr      hash_header.leave

; HL = what the slot HL holds.
read_slot:
        call    map_index
        load_cell
        jr      hash_header.leave

; Stores DE in the slot HL.
write_slot:
        call    map_index
        ld      (hl),e
        inc     l
        ld      (hl),d
        jr      hash_header.leave

        hidden  (SEARCH-ALL) ( a -- xt count true | false ) As (SEARCH), but the chains have the last word.
        exx
        ld      hl,find_surely
        jp      run_search

        seldom

indexed_latest: dw 0                    ; the newest header in the index; -1 forces a rebuild
index_limit:    dw 0                    ; the newest header that the running search may find
index_best:     dw 0

; Adds the headers that FORTH has gained. If it has lost any, starts afresh.
update_index:
        ld      hl,(forth_latest)
.header:
        ld      de,(indexed_latest)
        compare_hl de
        jr      z,.done
        jr      c,.rebuild
        push    hl
        call    hash_header
        ex      (sp),hl
        ex      de,hl
        call    insert_header
        pop     hl
        jr      .header
.done:  ld      hl,(forth_latest)
        ld      (indexed_latest),hl
        ret
.rebuild:
        ld      hl,0
        ld      (indexed_latest),hl
        call    clear_index
        jr      update_index

; Stores DE in the first empty slot from HL. A full row takes no more, and is searched by its chain.
insert_header:
        ld      b,128
.slot:  push    hl
        call    read_slot
        or      h
        pop     hl
        jp      z,write_slot
        inc     l
        inc     l
        djnz    .slot
        ret

; search_chain for the vocabulary whose newest name is in the cell at HL. Its own names are searched
; one by one, as far as the header where its chain joins FORTH's, which it keeps two cells further on.
search_vocabulary:
        push    hl
        add     hl,4
        load_cell
        ld      (chain_floor),hl
        pop     hl
        load_cell
        ld      a,(index_page)
        or      a
        jr      z,search_whole_chain
        call    search_chain
        ret     c
        ld      (index_limit),hl
        push    de
        push    bc
        call    update_index
        pop     bc
        pop     de
        ld      hl,0
        ld      (index_best),hl
        call    home_slot
        ld      b,128
.slot:  push    hl
        call    read_slot
        or      h
        jr      z,.done
        push    bc
        call    consider_header
        pop     bc
        pop     hl
        inc     l
        inc     l
        djnz    .slot
        ld      hl,(index_limit)
        jr      search_whole_chain
.done:  pop     hl
        ld      hl,(index_best)
        ld      a,h
        or      l
        add     a,$FF
        ret

search_whole_chain:
        xor     a
        ld      (chain_floor),a
        ld      (chain_floor + 1),a
        jp      search_chain

; Makes the header HL the best so far, if it is newer, but within the limit, and has the name sought.
consider_header:
        ld      a,(index_best)
        sub     l
        ld      a,(index_best + 1)
        sbc     a,h
        ret     nc
        ld      a,(index_limit)
        sub     l
        ld      a,(index_limit + 1)
        sbc     a,h
        ret     c
        dec     hl
        ld      (chain_floor),hl
        inc     hl
        call    search_chain
        ret     nc
        ld      (index_best),hl
        ret

; find_name, and then again without the index, since a program may have changed a name without
; (REINDEX). What starts like a number is spared that.
find_surely:
        call    find_name
        ret     c
        inc     de
        ld      a,(de)
        dec     de
        cp      '0'
        ld      bc,(user_base)
        call    nc,digit_value
        ccf
        ret     nc
        ld      hl,index_page
        ld      a,(hl)
        ld      (hl),0
        push    af
        call    find_name
        pop     hl
        ld      a,h
        ld      (index_page),a
        ret     nc
        ld      hl,-1
        ld      (indexed_latest),hl
        ret

        often
