; The start and the end of a program that has no Forth around it, only the few words that it reaches.
; The compiler gives the addresses in capitals.

m_p3dos         equ $94
ide_mode        equ $01D5
scroll_pause    equ 26                  ; a control code; 0 after it means never

        org     START
start:  exx
        push    hl                      ; BASIC needs its HL' back
        exx
        ld      (end.stack + 1),sp
        if PRINTS_ON_NEXT
        xor     a                       ; asks which layer is showing
        exx
        ld      de,ide_mode
        ld      c,7
        rst     $08
        db      m_p3dos
        or      a
        jr      z,.on_ula
        ld      a,scroll_pause
        rst     $10
        xor     a
        rst     $10
.on_ula:
        endif
        ld      sp,STACK_TOP
        ld      de,RETURN_TOP
        ld      bc,.thread
        ld      ix,NEXT_WORD
        jp      (ix)
.thread:
        dw      MAIN, end

; In place of BYE and QUIT.
end:
.stack: ld      sp,0
        exx
        pop     hl
        exx
        im      1
        ei
        ret

; In place of ERROR and ABORT. BASIC then reports "Invalid argument", or a .nex resets.
        if CAN_FAIL
error:  ld      hl,.text
.print: ld      a,(hl)
        push    hl
        rst     $10
        pop     hl
        inc     hl
        bit     7,(hl)
        jr      z,.print
        pop     hl
        call    print_number
abort:  ld      sp,(end.stack + 1)
        im      1
        ei
        rst     $08
        db      9
@error.text:
        db      "msg#", $80

print_number:
        ld      de,-1
        ld      bc,-10
.tens:  inc     de
        add     hl,bc
        jr      c,.tens
        ld      a,l
        add     a,'0' + 10
        push    af
        ex      de,hl
        ld      a,h
        or      l
        call    nz,print_number
        pop     af
        rst     $10
        ret
        endif
