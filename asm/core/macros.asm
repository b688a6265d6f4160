; Idioms that many primitives share.

; HL = the next cell of the thread.
        macro   fetch_cell
        ld      a,(bc)
        inc     bc
        ld      l,a
        ld      a,(bc)
        inc     bc
        ld      h,a
        endm

; HL = the cell at HL.
        macro   load_cell
        ld      a,(hl)
        inc     hl
        ld      h,(hl)
        ld      l,a
        endm

        if INDIRECT
code_field_size equ 2
        include "next15/threading.asm"
        else
code_field_size equ 3

; Every primitive ends in one of these. The inlined one costs five bytes more and eight T-states less.
        macro   next
        jp      (ix)
        endm

        macro   next_inline
        fetch_cell
        jp      (hl)
        endm

; A busy primitive says which of Forth's registers it needs, DE alone or BC too, since vForth 1.5
; frees them more cheaply than by its stand-in for exx. HL does not last across these.
        macro   borrow_de
        exx
        endm

        macro   return_de
        exx
        endm

        macro   borrow_registers
        exx
        endm

        macro   return_registers
        exx
        endm
        endif

; Inlined only where memory allows.
        macro   next_fast
        if has_room
        next_inline
        else
        next
        endif
        endm

; HL = HL + A. Changes A and the flags.
        macro   add_hl_a
        if Z80N
        add     hl,a
        else
        add     a,l
        ld      l,a
        adc     a,h
        sub     l
        ld      h,a
        endif
        endm

; Sets the zero and carry flags as HL - pair would, and keeps HL.
        macro   compare_hl pair
        or      a
        sbc     hl,pair
        add     hl,pair
        endm

; pair = -pair, given as its two halves. Carry is set unless it was zero.
        macro   negate_pair upper, lower
        xor     a
        sub     lower
        ld      lower,a
        ld      a,0
        sbc     a,upper
        ld      upper,a
        endm

; With heap headers, the code between these two lies in the heap's first page, and call_paged reaches it.
        macro   seldom
        if HEAP_HEADERS
@main_memory    = $
        org     page_memory
        endif
        endm

        macro   often
        if HEAP_HEADERS
@page_memory    = $
        org     main_memory
        endif
        endm

; Calls such code. A and HL do not reach it.
        macro   call_seldom routine
        if HEAP_HEADERS
        ld      hl,routine
        call    call_paged
        else
        call    routine
        endif
        endm

page_memory     = heap_window + 2

; The 48K's video circuit delays the processor below $8000. So there what programs run most, between
; these two, is laid after all the rest, from hot_start. The build then links the names in address order.
        macro   hot
        if !on_next
@cold_memory    = $
        if hot_memory
        org     hot_memory
        else
        org     hot_start
        endif
        endif
        endm

        macro   cold
        if !on_next
@hot_memory     = $
        org     cold_memory
        endif
        endm

hot_memory      = 0
