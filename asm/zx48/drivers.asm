; The machine code that only the 48K needs: calls into the Interface 1, GDOS and the ROM's channels.
;
; None of them returns from an error. The ROM loads SP from ERR_SP and returns there, and so does
; the Interface 1 while bit 2 of FLAGS3 is set.

rom_input       equ $15E6

sys_error       equ $5C3A               ; where IY points
sys_error_stack equ $5C3D
sys_channels    equ $5C4F
sys_flags3      equ $5CB6               ; the channels begin here until the Interface 1 has its variables

no_error        equ $FF

        word    (HOOK) ( ix de a code -- af stopped? ) Call a hook code with these registers, and trap its errors.
        pop     hl
        ld      a,l
        ld      (hook_code),a
        pop     hl
        ld      a,l
        pop     hl
        pop     ix
        push    bc
        push    de
        ex      de,hl
        ld      hl,call_hook
; Calls HL, with Forth's BC and DE on the stack. Pushes AF, and true if an error stopped the call.
call_trapped:
        ld      bc,(sys_error_stack)
        push    bc
        ld      bc,.stopped
        push    bc
        ld      (sys_error_stack),sp
        ld      c,%100
        call    set_flags3
        call    call_rom.hl
        pop     hl
        ld      hl,0
        jr      .done
.stopped:
        ld      hl,-1
        ld      (iy + 0),no_error
.done:  ld      c,0
        call    set_flags3
        pop     bc
        ld      (sys_error_stack),bc
        pop     de
        pop     bc
        push    af
        push    hl
        ld      ix,next_word
        ei
        next

call_hook:
        di                              ; an IM 2 handler would find the wrong ROM
        rst     8
hook_code:
        db      0
        ret

; FLAGS3 = C, if there is one.
set_flags3:
        push    af
        ld      a,(sys_channels)
        cp      low sys_flags3
        jr      z,.none
        ld      (iy + sys_flags3 - sys_error),c
.none:  pop     af
        ret

        hidden  (INPUT) ( -- af stopped? ) Read from the selected stream, and trap its errors.
        push    bc
        push    de
        ld      hl,rom_input
        jr      call_trapped
