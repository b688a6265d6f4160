; Next registers, and the heap: eight pages of 8K that appear one at a time in the window at $E000.
;
;   heap pointer   | page, 3 bits | offset, 13 bits |

first_heap_page equ $20
mmu7_register   equ $57
register_port   equ $243B               ; selects a register; the next port up reads or writes it

; A = the page in the window.
read_mmu7:
        ld      a,mmu7_register
; A = Next register A.
read_register:
        push    bc
        ld      bc,register_port
        out     (c),a
        inc     b
        in      a,(c)
        pop     bc
        ret

; A = the page and HL = the address of the heap pointer HL.
        macro   split_heap_pointer
        ld      a,h
        rlca
        rlca
        rlca
        and     7
        or      first_heap_page
        set     7,h
        set     6,h
        set     5,h
        endm

; Puts the page of the heap pointer HL in the window, and makes HL its address there.
map_heap:
        split_heap_pointer
        nextreg mmu7_register,a
        ret

; Calls HL with the heap's first page in the window, then puts back the page that was there.
; A is lost both ways; the flags come back.
call_paged:
        call    read_mmu7
        push    af
        nextreg mmu7_register,first_heap_page
        call    call_rom.hl
        ex      (sp),hl
        ld      a,h
        pop     hl
        nextreg mmu7_register,a
        ret

        word    REG@ ( n -- c ) Read a Next register.
        pop     hl
        ld      a,l
push_register:
        call    read_register
        jp      filter_character.done

        word    REG! ( c n -- ) Write a Next register.
        exx
        ld      bc,register_port
        pop     hl
        out     (c),l
        inc     b
        pop     hl
        out     (c),l
        exx
        next

        word    MMU7@ ( -- page ) The page in the window at $E000.
        ld      a,mmu7_register
        jr      push_register

        word    MMU7! ( page -- ) Put a page in the window at $E000.
        pop     hl
        ld      a,l
        nextreg mmu7_register,a
        next

        word    >FAR ( ha -- a page ) Split a heap pointer into an address in the window and a page.
        pop     hl
        split_heap_pointer
        push    hl
        jp      filter_character.done

        word    <FAR ( a page -- ha ) Make a heap pointer from an address in the window and a page.
        pop     hl
        ld      a,l
        pop     hl
        rrca
        rrca
        rrca
        xor     h
        and     $E0
        xor     h
        ld      h,a
        push    hl
        next

        word    FAR ( ha -- a ) Put a heap pointer's page in the window, and give its address there.
        pop     hl
        call    map_heap
        push    hl
        next
