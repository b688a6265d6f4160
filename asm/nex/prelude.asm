; Runs before the launcher of a .nex that has a loading screen or pages of its own.
; The build gives START, LAUNCHER and HAS_SCREEN, and puts the list of pages at the end.

        include "../dot/nextzxos.asm"

PORT_LAYER2         equ $123B
REG_PALETTE_INDEX   equ $40
REG_PALETTE_COLOUR  equ $41
REG_PALETTE_CONTROL equ $43
LAYER2_PALETTE      equ $10

        org     START

; The program starts as it would without the screen: Layer 2 is off, and has its default colours.
        if HAS_SCREEN
        xor     a
        ld      bc,PORT_LAYER2
        out     (c),a
        nextreg REG_PALETTE_CONTROL,LAYER2_PALETTE
        nextreg REG_PALETTE_INDEX,a
colour: nextreg REG_PALETTE_COLOUR,a
        inc     a
        jr      nz,colour
        nextreg REG_PALETTE_CONTROL,a
        endif

; NextZXOS does not know what the file has loaded, and would give those pages out again.
        ld      hl,pages
reserve:
        di
        ld      a,(hl)
        or      a
        jp      z,LAUNCHER
        push    hl
        ld      e,a
        ld      hl,BANK_RESERVE
        p3dos   IDE_BANK
        pop     hl
        inc     hl
        jr      reserve

pages:                          ; ended by 0
