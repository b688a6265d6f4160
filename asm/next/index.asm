; A hash index of the FORTH vocabulary, in a page of its own.
;
;   32 rows of 128 slots; a slot holds the heap pointer of a header, or 0
;
; A name goes in the first empty slot from its own, wrapping within the row. The chain of headers
; stays the truth: a search first brings the index up to date with it, and compares the real names,
; so smudging, forgetting and CASEON need no care. Among equal names the highest header is the newest.

index_page:     db      0               ; 0 while there is none
indexed_latest: dw      0               ; the newest header in the index; -1 forces a rebuild
index_limit:    dw      0               ; the newest header that the running search may find
index_best:     dw      0

; Puts the index in the window.
        macro   map_index
        ld      a,(index_page)
        nextreg mmu7_register,a
        endm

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

; Adds the headers that FORTH has gained. If it has lost any, starts afresh.
update_index:
        ld      hl,(forth_latest)
.header:
        ld      de,(indexed_latest)
        compare_hl de
        jr      z,.done
        jr      c,.rebuild
        push    hl
        call    map_heap
        ld      a,(hl)
        and     longest_name
        ld      c,a
        ex      de,hl
        call    home_slot
        ex      de,hl
        follow_link
        ex      (sp),hl
        ex      de,hl
        call    insert_header
        pop     hl
        jr      .header
.done:  ld      hl,(forth_latest)
        ld      (indexed_latest),hl
        ret
.rebuild:
        map_index
        ld      hl,0
        ld      (indexed_latest),hl
        ld      (heap_window),hl
        ld      hl,heap_window
        ld      de,heap_window + 2
        ld      bc,$2000 - 2
        ldir
        jr      update_index

; Stores DE in the first empty slot from HL. A full row takes no more, and is searched by its chain.
insert_header:
        map_index
        ld      b,128
.slot:  ld      a,(hl)
        inc     l
        or      (hl)
        jr      z,.empty
        inc     l
        djnz    .slot
        ret
.empty: ld      (hl),d
        dec     l
        ld      (hl),e
        ret

; search_chain for the vocabulary whose newest name is in the cell at HL. Its own names are searched
; one by one, as far as the header where its chain joins FORTH's, which it keeps two cells further on.
search_vocabulary:
        push    hl
        add     hl,4
        load_cell
        ld      (index_limit),hl
        pop     hl
        load_cell
        ld      a,(index_page)
        or      a
        jp      z,search_chain
.own:   ld      a,(index_limit)
        sub     l
        ld      a,(index_limit + 1)
        sbc     a,h
        jr      nc,search_index
        reach_header
        ld      a,(hl)
        and     $3F
        cp      c
        call    z,match_name.text
        jp      z,read_header
        follow_link
        jp      .own

; search_chain for the part of FORTH's chain that starts at HL.
search_index:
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
.slot:  map_index
        ld      a,(hl)
        inc     l
        or      (hl)
        jr      z,.done
        push    hl
        push    bc
        ld      a,(hl)
        dec     l
        ld      l,(hl)
        ld      h,a
        call    consider_header
        pop     bc
        pop     hl
        inc     l
        djnz    .slot
        ld      hl,(index_limit)
        jp      search_chain
.done:  ld      hl,(index_best)
        ld      a,h
        or      l
        ret     z
        call    map_heap
        jp      read_header

; Makes the header HL the best so far, if it has the name sought and is newer, but within the limit.
consider_header:
        push    hl
        call    map_heap
        call    match_name
        pop     hl
        ret     nz
        ld      bc,(index_best)
        compare_hl bc
        ret     c
        ld      bc,(index_limit)
        inc     bc
        compare_hl bc
        ret     nc
        ld      (index_best),hl
        ret
