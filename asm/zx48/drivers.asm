; The machine code that only the 48K needs: calls into the Interface 1, GDOS and the ROM's channels.
;
; None of them returns from an error. The ROM loads SP from ERR_SP and returns there, and so does
; the Interface 1 while bit 2 of FLAGS3 is set.

        assert  !on_next, "the 48K's drivers need the cpu z80"

sys_error       equ $5C3A               ; where IY points
sys_error_stack equ $5C3D
sys_channels    equ $5C4F
sys_flags3      equ $5CB6               ; the channels begin here until the Interface 1 has its variables
sys_channel     equ $5C51               ; the selected one
sys_program     equ $5C53
sys_basic_end   equ $5C65

if1_drive       equ $5CD6               ; the file that a hook code is to open
if1_name_length equ $5CDA
if1_name        equ $5CDC

channel_letter  equ 4                   ; offsets in a channel
gdos_64k_left   equ 18
gdos_bytes_left equ 31

no_error        equ $FF

; The page under the origin holds what would otherwise take room in the dictionary.
most_files      equ 8
file_table_size equ most_files * 18
file_table      equ ORIGIN - 256
nested_sources  equ file_table + file_table_size
needed_name     equ nested_sources + most_files * 10
        assert  needed_name + 32 == ORIGIN

        word    (HOOK) ( ix de a code -- af stopped? ) Call a hook code with these registers, and trap its errors.
        pop     hl
        ld      a,l
        ld      (hook_code),a
        pop     hl
        ld      a,l
        pop     hl
        pop     ix
        push    de
        ex      de,hl
        ld      hl,call_hook
        call    call_trapped
        pop     de
        push    af
        jr      push_result

call_hook:
        di                              ; an IM 2 handler would find the wrong ROM
        rst     8
hook_code:
        db      0
        ret

; Calls HL, keeping BC and Forth's IX. HL comes back as 0, or as -1 with carry and zero clear after an error.
call_trapped:
        push    bc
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
        or      no_error
        ld      (iy + 0),a
        ld      h,a
        ld      l,a
.done:  pop     bc
        ld      (sys_error_stack),bc
        ld      c,0
        call    set_flags3
        pop     bc
        ld      ix,next_word
        ei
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

        word    INKEY ( -- c ) The next byte of the selected stream; 0 if none is ready, and -1 at its end.
        call    read_stream
push_result:
        push    hl
; The devices have nothing to open or close.
        hidden  BLK-INIT ( -- ) Do nothing.
        hidden  CLOSE-BLOCKS ( -- ) Do nothing.
        next

; HL = what INKEY gives. The ROM sets carry with a byte, zero if there is none yet, and neither at the end.
read_stream:
        if BLOCK_DEVICE & 1             ; GDOS goes straight to BASIC at a file's end, so look ahead
        push    ix
        ld      ix,(sys_channel)
        ld      a,(ix + channel_letter)
        xor     'D'
        or      (ix + gdos_bytes_left)
        or      (ix + gdos_bytes_left + 1)
        or      (ix + gdos_64k_left)
        pop     ix
        jr      z,.ended
        endif
        push    de
        ld      hl,rom_input
        call    call_trapped
        pop     de
        ld      l,a
        ret     c
        ld      l,h
        ret     z
.ended: ld      hl,-1
        ret

; Sets Z if A is CR or LF.
ends_line:
        cp      13
        ret     z
        cp      10
        ret

        hidden  (STREAM-LINE) ( a u -- u' ) A line of the selected stream. -1 at its end, and u+1 if it is too long.
stream_line:
        pop     hl
        ld      a,l
        pop     hl
        push    bc
        push    de
        ex      de,hl
        ld      b,a
        inc     b
        ld      c,0
.byte:  call    read_stream
        ld      a,l
        or      a
        jr      z,.byte
        call    ends_line
        jr      z,.done
        bit     7,h
        jr      nz,.done
        ld      (de),a
        inc     de
        inc     c
        djnz    .byte
        dec     de
.done:  xor     a
        ld      (de),a
        ld      l,h                     ; 0 for an empty line, -1 for none
        cp      c
        jr      z,.empty
        ld      h,a
        ld      l,c
.empty: pop     de
        pop     bc
        jr      push_result

        hidden  (UNENDED) ( a u -- a u' ) Cut a string short at its first CR or LF.
unended:
        exx
        pop     bc
        pop     de
        push    de
        ld      hl,0
.byte:  ld      a,(de)
        call    ends_line
        jr      z,.done
        compare_hl bc
        jr      z,.done
        inc     de
        inc     hl
        jr      .byte
.done:  jp      exx_push_hl

; The kernel takes these helpers from the library, and they need no header here.
        conceal (RENAME) (FOP)

        forth   "small-numbers.f"
