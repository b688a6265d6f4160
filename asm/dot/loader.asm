; The dot command: `.vforth [FILE]`.
;
; NextZXOS runs this at $2000, in DivMMC memory. The kernel that follows it in
; the file is the one that BASIC loads, so it wants the ROM and $6200-$DFFF.
; The loader therefore puts BASIC's memory aside, makes the machine look as it
; does after CLEAR 25087 and USR, and undoes all that when Forth returns.
;
;   the file:   8K of loader | KERNEL_BYTES for ORIGIN | HEAP_BYTES for page $20 on
;
; With APPLICATION defined, the kernel is a standalone program: it stays in the
; caller's folder and screen mode, and finds its arguments where a file name would be.

        opt     --zxnext
        include "nextzxos.asm"

NAME_BUFFER     equ $6200       ; free until a program sets up IM 2
MAX_NAME        equ 255
START_FILE      equ ORIGIN+$34  ; the kernel includes the file that this names
BYE_ENTRY       equ ORIGIN+$36

        org     $2000

start:  ld      (basic_sp),sp
        ld      (arguments),hl
        call    note_machine
        nextreg REG_SPEED,SPEED_28MHZ
        call    read_argument
        call    note_directories
        ifndef  APPLICATION
        call    choose_directory
        endif
        call    reserve_pages
        ld      sp,own_stack
        call    save_memory
        ld      sp,STACK_TOP
        call    shrink_basic
        ifndef  APPLICATION
        call    enter_hires
        endif
        call    load_kernel
        jp      nc,run_forth
        ld      hl,damaged_text
        ld      (failure),hl
finish: ld      sp,STACK_TOP
        call    restore_mode
        ld      sp,own_stack
        call    restore_memory
        ld      hl,(failure)
; Ends the command with the message at HL, or with none if HL is 0.
leave:  ld      sp,(basic_sp)
        push    hl
        call    free_pages
        call    restore_directories
        call    restore_machine
        pop     hl
        ld      a,h
        or      l
        ret     z
        xor     a
        scf
        ret

; Reads the kernel and its names from this command's own file. Carry on failure.
load_kernel:
        esxdos  M_GETHANDLE
        ld      (own_handle),a
        ld      hl,ORIGIN
        ld      bc,KERNEL_BYTES
        call    read_own_file
        ret     c
        if HEAP_BYTES
        ld      hl,HEAP_BYTES
        ld      a,HEAP_PAGE
.page:  nextreg REG_MMU7,a
        ld      bc,PAGE_BYTES
        or      a
        sbc     hl,bc
        jr      c,.last
        jr      z,.last
        push    af
        push    hl
        ld      hl,WINDOW
        call    read_own_file
        pop     hl
        pop     bc
        ret     c
        ld      a,b
        inc     a
        jr      .page
.last:  add     hl,bc
        ld      b,h
        ld      c,l
        ld      hl,WINDOW
        call    read_own_file
        ret     c
        endif
        ld      a,(own_handle)
        esxdos  F_CLOSE
        nextreg REG_MMU7,HEAP_PAGE
        ret

; Reads BC bytes to HL. Carry if there are fewer.
read_own_file:
        push    bc
        ld      a,(own_handle)
        esxdos  F_READ
        pop     hl
        ret     c
        sbc     hl,bc
        ret     z
        scf
        ret

        include "argument.asm"
        include "machine.asm"
        include "memory.asm"
        include "bridge.asm"

damaged_text:   dc "Command file is damaged"
failure:        dw 0
basic_sp:       dw 0
arguments:      dw 0
own_handle:     db 0
name:           ds MAX_NAME+1
caller_path:    ds PATH_BYTES
system_path:    ds PATH_BYTES
                ds 128
own_stack:                      ; for while BASIC's memory is being copied

        ds      $4000-$         ; NextZXOS leaves the file open at this point
