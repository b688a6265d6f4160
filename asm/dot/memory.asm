; Pages from NextZXOS, and BASIC's memory.

SAVED_PAGES     equ 5                   ; for $4000-$DFFF
OWN_HEAP_PAGES  equ 2                   ; the kernel reserves the other six
HEAP_PAGES      equ 8

; Takes every page, or ends the command. The kernel's share of the heap is
; only held here until the kernel starts, so that a refusal comes as a BASIC report.
reserve_pages:
        ld      hl,(PROG)               ; open streams have pushed it this far up?
        ld      de,SCREEN+PAGE_BYTES
        or      a
        sbc     hl,de
        ld      hl,no_memory_text
        jp      nc,leave
        ld      e,HEAP_PAGE
.heap:  push    de
        ld      l,BANK_RESERVE
        call    bank_call
        pop     de
        ld      hl,heap_taken_text
        jp      nc,leave
        ld      hl,heap_count
        inc     (hl)
        inc     e
        ld      a,(hl)
        cp      HEAP_PAGES
        jr      nz,.heap
.spare: ld      l,BANK_ALLOCATE
        call    bank_call
        ld      hl,no_memory_text
        jp      nc,leave
        ld      hl,spare_count
        inc     (hl)
        ld      a,(hl)
        add     hl,a
        ld      (hl),e
        cp      SAVED_PAGES+1
        jr      nz,.spare
        ret

free_pages:
        ld      hl,spare_count
        ld      a,(hl)
        or      a
        ld      b,0
        jr      z,free_heap_down_to
        dec     (hl)
        add     hl,a
        ld      e,(hl)
        ld      l,BANK_FREE
        call    bank_call
        jr      free_pages

; Frees heap pages until B are left.
free_heap_down_to:
        ld      hl,heap_count
        ld      a,(hl)
        cp      b
        ret     z
        dec     (hl)
        add     a,HEAP_PAGE-1
        ld      e,a
        ld      l,BANK_FREE
        push    bc
        call    bank_call
        pop     bc
        jr      free_heap_down_to

; IDE_BANK with reason L and page E. Carry on success.
bank_call:
        ld      h,0
        p3dos   IDE_BANK
        ret

save_memory:
        ld      hl,SCREEN
        ld      ix,saved_pages
.page:  call    show_saved_page
        ld      de,WINDOW
        ldir
        ld      a,h
        cp      high WINDOW
        jr      nz,.page
        ret

; The system variables and the channels are left as Forth has them, since the
; OS and any open streams have moved on. Only BASIC's pointers are put back.
restore_memory:
        di
        ld      ix,saved_pages
        call    show_saved_page
        ld      hl,SCREEN
        ld      bc,SYSVARS-SCREEN
        ld      a,(wants_picture)
        or      a
        call    nz,restore_range
        ld      hl,VARS
        ld      bc,STKEND+2-VARS
        call    restore_range
        ld      hl,ERR_SP
        ld      c,2
        call    restore_range
        ld      hl,RAMTOP
        ld      c,2
        call    restore_range
        ld      de,(PROG)
        ld      hl,SCREEN+PAGE_BYTES
        or      a
        sbc     hl,de
        ld      b,h
        ld      c,l
        ex      de,hl
        call    restore_range
.page:  call    show_saved_page
        ld      hl,WINDOW
        ldir
        ld      a,d
        cp      high WINDOW
        jr      nz,.page
        ld      a,(caller_mmu7)
        nextreg REG_MMU7,a
        ei
        ret

; Brings back BC bytes at HL, in the first page. Leaves DE after them.
restore_range:
        ld      d,h
        ld      e,l
        add     hl,WINDOW-SCREEN
        ldir
        ret

; Maps the page that IX points at and moves on. Gives its size in BC.
show_saved_page:
        ld      a,(ix+0)
        inc     ix
        nextreg REG_MMU7,a
        ld      bc,PAGE_BYTES
        ret

; Leaves BASIC with no program, variables or line, so that the ROM's
; calculator and work space stay below Forth however large BASIC was.
shrink_basic:
        ld      hl,(PROG)
        ld      (VARS),hl
        ld      (hl),$80
        inc     hl
        ld      (E_LINE),hl
        ld      (K_CUR),hl
        ld      (CH_ADD),hl
        ld      (hl),13
        inc     hl
        ld      (hl),$80
        inc     hl
        ld      (WORKSP),hl
        ld      (STKBOT),hl
        ld      (STKEND),hl
        ld      hl,NAME_BUFFER-1
        ld      (RAMTOP),hl
        ret

heap_taken_text: dc "Banks 16-19 are in use"
no_memory_text: dc "Out of memory"
heap_count:     db 0
spare_count:    db 0                    ; the pages follow it
loader_page:    db 0
saved_pages:    ds SAVED_PAGES
