; Running Forth words that lie in the heap's first page, to leave the dictionary free.
;
;   heap   | count | name | link | xt | thread |      ... | xt | xt | ... | EXIT |
;                                  ^     `------------------^
;   main                  | heap pointer | call do_colon | (STUB) |
;
; Under the thread's return address the return stack holds the page to put back.

        hidden  (STUB) ( -- ) Run the paged thread of the word that this is the one cell of, and end that word.
run_stub:
        call    read_mmu7
        nextreg mmu7_register,first_heap_page
        ld      hl,-7
        add     hl,bc
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        ld      hl,heap_window + 2
        add     hl,bc
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        cp      first_heap_page
        jr      z,.done
        dec     de
        dec     de
        ld      (de),a
        ld      hl,restore_page
        push_return
.done:  next

        hidden  (SELDOM) ( -- ) Run the word in the next cell with the first page in the window, and put the page back.
        fetch_cell
        push    hl
        ld      h,b
        ld      l,c
        push_return
        call    read_mmu7
        nextreg mmu7_register,first_heap_page
        dec     de
        dec     de
        ld      (de),a
        ld      bc,restore_page
        pop     hl
        jp      (hl)

restore_page:
        dw      unpage                  ; a thread of one cell

        hidden  (UNPAGE) ( -- ) Put back the page that the return stack holds, and return.
unpage:
        ld      a,(de)
        inc     de
        inc     de
        nextreg mmu7_register,a
        jp      exit
