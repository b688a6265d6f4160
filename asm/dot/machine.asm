; The caller's registers, speed, directories and screen mode.

note_machine:
        exx
        ld      (caller_hl),hl          ; BASIC's calculator lives in HL'
        exx
        ld      a,REG_SPEED
        call    read_register
        and     3
        ld      (caller_speed),a
        ld      a,REG_MMU7
        call    read_register
        ld      (caller_mmu7),a
        call    get_mode
        ld      (caller_mode),a
        ret

restore_machine:
        ld      a,(caller_speed)
        nextreg REG_SPEED,a
        exx
        ld      hl,(caller_hl)
        exx
        ret

; Gives Next register A.
read_register:
        ld      bc,PORT_REGISTER
        out     (c),a
        inc     b
        in      a,(c)
        ret

; Each drive has a current directory. Forth moves C:'s, and may move the caller's drive's.
note_directories:
        ld      a,DEFAULT_DRIVE
        ld      hl,caller_path
        esxdos  F_GETCWD
        ret     c
        ld      a,SYSTEM_DRIVE
        ld      hl,system_path
        esxdos  F_GETCWD
        ret     c
        xor     a
        esxdos  M_GETSETDRV
        ret     c
        or      1
        ld      (caller_drive),a
        ret

restore_directories:
        ld      a,(caller_drive)
        or      a
        ret     z
        esxdos  M_GETSETDRV
        ld      a,SYSTEM_DRIVE
        ld      hl,system_path
        esxdos  F_CHDIR
        ld      a,DEFAULT_DRIVE
        ld      hl,caller_path
        esxdos  F_CHDIR
        ret

; Selects LAYER 1,2.
enter_hires:
        ld      a,(caller_mode)
        cp      MODE_HIRES
        ret     z
        ld      a,MODE_HIRES
        call    set_mode
        jr      clear_screen

; If the mode is still the caller's, what Forth printed stays. Otherwise the old
; picture comes back, except in the modes that have more of it than was saved.
restore_mode:
        call    get_mode
        ld      hl,caller_mode
        cp      (hl)
        ret     z
        ld      a,(hl)
        call    set_mode
        ld      a,(caller_mode)
        cp      MODE_LORES
        jr      z,clear_screen
        cp      MODE_HIRES
        jr      z,clear_screen
        cp      MODE_HICOLOUR
        jr      z,clear_screen
        ld      hl,wants_picture
        inc     (hl)
        ret

clear_screen:
        ld      a,2
        rst     $18
        dw      ROM_CHAN_OPEN
        ld      a,CLEAR_SCREEN
        rst     $10
        ret

; For both, A is layer + 4 * sub-mode.
get_mode:
        xor     a
        p3dos   IDE_MODE
        ret

set_mode:
        ld      c,a
        and     3
        ld      b,a
        srl     c
        srl     c
        ld      a,1
        p3dos   IDE_MODE
        ret

caller_hl:      dw 0
caller_speed:   db 0
caller_mmu7:    db 0
caller_mode:    db 0
wants_picture:  db 0
caller_drive:   db 0                    ; 0 until the directories are noted
