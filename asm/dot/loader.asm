; The dot command: `.vforth [FILE]`.
;
; NextZXOS runs this at $2000, in DivMMC memory. The kernel that follows it in
; the file is the one that BASIC loads, so it wants the ROM and $6200-$DFFF.
; The loader therefore puts BASIC's memory aside, makes the machine look as it
; does after CLEAR 25087 and USR, and undoes all that when Forth returns.
;
;   the file:   loader | KERNEL_BYTES for ORIGIN | HEAP_BYTES for page $20 on
;
; With APPLICATION defined, the kernel is a standalone program: it is not sent
; to vForth's folder, and it finds its arguments where a file name would be.

        opt     --zxnext
        include "nextzxos.asm"

NAME_BUFFER     equ $6200       ; free until a program sets up IM 2
MAX_NAME        equ 255
START_FILE      equ ORIGIN+$34  ; the kernel includes the file that this names
BYE_XT          equ ORIGIN+$36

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
        call    enter_hires
        call    load_kernel
        jr      c,stop_early
        call    pass_argument
        jp      run_forth

stop_early:
        ld      hl,damaged_text
        ld      (failure),hl
; Forth has ended, and the loader is back at $2000.
finish: ld      sp,STACK_TOP
        call    leave_hires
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
        ld      bc,0
        ld      de,loader_end-start
        ld      hl,SEEK_SET
        esxdos  F_SEEK
        ret     c
        ld      hl,ORIGIN
        ld      bc,KERNEL_BYTES
        call    read_own_file
        ret     c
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
loader_end:

; Variables that need no first value take no room in the file.
basic_sp        equ loader_end
arguments       equ basic_sp+2
own_handle      equ arguments+2
name            equ own_handle+1
caller_path     equ name+MAX_NAME+1
system_path     equ caller_path+PATH_BYTES
own_stack       equ system_path+PATH_BYTES+128
        assert  own_stack<=$4000
