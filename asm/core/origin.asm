; The entry points, and the table of start-up values that +ORIGIN reaches. Programs know these offsets.

; The user's names and strings start on a page of their own, so that the first 8K of them are
; in the window together.
        if HEAP_HEADERS
first_hp        equ $2002
        else
first_hp        equ heap_end
        endif

cold_entry:     and     a               ; $00
                jp      start
warm_entry:     scf                     ; $04
                jp      start
basic_sp:       dw      0               ; $08
                dw      0
first_latest:   dw      latest_name     ; $0C
delete_key:     dw      12              ; $0E
                dw      (35 * 36 + 8) * 36 ; $10 the CPU: "Z80" in base 36
first_users:    dw      STACK_TOP       ; $12 S0, then the next ten user variables
first_r0:       dw      USER_AREA       ; $14 R0
first_tib:      dw      STACK_TOP       ; $16 TIB
                dw      longest_name    ; $18 WIDTH
                dw      1               ; $1A WARNING
                dw      kernel_end      ; $1C FENCE
                dw      kernel_end      ; $1E DP
                dw      latest_vocabulary ; $20 VOC-LINK
                dw      first_block_buffer ; $22 FIRST
                dw      BUFFER_LIMIT    ; $24 LIMIT
                dw      first_hp        ; $26 HP
cursor_faces:   db      $8F, $8C, '_'   ; $28 full block, half block, and its stand-in under caps lock
                db      0
saved_sp:       dw      0               ; $2C
user_pointer:   dw      USER_AREA       ; $2E
return_pointer: dw      USER_AREA       ; $30 the return stack pointer at start
os_result_ix:   dw      0               ; $32
start_file:     dw      0               ; $34 a file to include in place of screen 11, or 0
                assert  $ == ORIGIN + $36
bye_entry:      ld      bc,bye_thread   ; $36 lets a loader tidy up after a ROM error
                jr      start.thread

; Carry is set for a warm start.
start:  ld      bc,cold_thread
        jr      nc,.thread
        ld      bc,warm_thread
.thread:
        @exx
        push    hl                      ; BASIC needs its HL' back
        @exx
        ld      (basic_sp),sp
        ld      sp,(first_users)
        ld      de,(first_r0)
        if INDIRECT
        ld      (return_pointer),de
        endif
        ld      ix,next_word
        next

        hidden  (BASIC) ( u -- ) Return to BASIC, with u as the result of USR.
        pop     bc
        ld      sp,(basic_sp)
        @exx
        pop     hl
        @exx
        im      1                       ; an interrupt word must not outlive Forth
        ei
        ret
