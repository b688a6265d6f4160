; NextZXOS calls. They keep the alternate set, so each word works there and leaves Forth's registers
; in the other. Interrupts are off meanwhile, because the system pages out an IM 2 handler.

; A call's pointer goes in IX, or in HL inside a dot command; loading both serves either.
        macro   esxdos service
        call    prepare_call
        rst     8
        db      service
        endm

        macro   pop_handle
        exx
        pop     hl
        ld      a,l
        endm

prepare_call:
        push    hl
        pop     ix
        di
        ret

        word    F_OPEN ( name header mode -- fh f ) Open the file with the zero-ended name. f is 0 on success.
        pop_handle
        ld      b,a
        pop     de
        pop     hl
        ld      a,'*'
        esxdos  $9A
finish_with_a:
        ld      e,a
        ld      d,0
finish_with_de:
        push    de
; Pushes true if the call failed.
finish_call:
        ei
        ld      ix,next_word
        jp      exx_push_carry

        word    F_CLOSE ( fh -- f ) Close a file or a directory.
        pop_handle
        esxdos  $9B
        jr      finish_call

        word    F_SYNC ( fh -- f ) Write out what the system still holds of a file.
        pop_handle
        esxdos  $9C
        jr      finish_call

        word    F_READ ( a u fh -- u' f ) Read up to u bytes, and say how many came.
        pop_handle
        pop     bc
        pop     hl
        esxdos  $9D
        jr      finish_with_de

        word    F_WRITE ( a u fh -- u' f ) Write u bytes, and say how many went.
        pop_handle
        pop     bc
        pop     hl
        esxdos  $9E
        jr      finish_with_de

        word    F_SEEK ( ud fh -- f ) Move to a position in a file.
        pop_handle
        pop     bc
        ld      hl,0                    ; from the start
seek:   pop     de
        esxdos  $9F
        jp      finish_call

        hidden  (SEEK-BACK) ( u fh -- f ) Move back u bytes in a file.
        pop_handle
        ld      bc,0
        ld      hl,2                    ; backward
        jr      seek

        word    F_FGETPOS ( fh -- ud f ) The position in a file.
        pop_handle
        esxdos  $A0
        push    de
        push    bc
        jp      finish_call

        word    F_OPENDIR ( name -- fh f ) Open the directory with the zero-ended name.
        exx
        pop     hl
        ld      b,$30                   ; long names, filtered by a pattern
        ld      a,'*'
        esxdos  $A3
        jp      finish_with_a

        word    F_READDIR ( a pattern fh -- n f ) Read the next entry that fits the pattern; n is 0 at the end.
        pop_handle
        pop     de
        pop     hl
        esxdos  $A4
        jp      finish_with_a

        word    M_P3DOS ( hl de bc a routine -- hl de bc a f ) Call a +3DOS routine with these registers.
        pop     hl
        pop_handle
        pop     bc
        pop     de
        pop     hl
        di
        @exx
        if INDIRECT                     ; the system wants the real alternate set
        ld      hl,(other_hl)
        endif
        push    bc
        push    de
        ex      de,hl
        ld      c,7                     ; the system's own bank
        rst     8
        db      $94
        @exx
        ld      (os_result_ix),hl
        pop     de
        pop     bc
        @exx
        push    hl
        push    de
        push    bc
        ccf                             ; here carry means success
        jp      finish_with_a
