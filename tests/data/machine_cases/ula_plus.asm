; ULA+ takes the paper of attribute $48 from entry 25 of its palette.
; want: pixels 320 256 green
        include "common.inc"
start:
        fill $5800,768,$48
        ld bc,$bf3b : ld a,25 : out (c),a : ld b,$ff : ld a,%11100000 : out (c),a
        ld b,$bf : ld a,$40 : out (c),a : ld b,$ff : ld a,1 : out (c),a : jr $
        finish
