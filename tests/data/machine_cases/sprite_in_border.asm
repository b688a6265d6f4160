; With the ULA on top, a sprite still shows in the border, but not on the paper.
; want: pixels 50 100 blue 70 100 red
        include "common.inc"
start:
        fill $5800,768,$10 : ld a,2 : out ($fe),a
        ld bc,$303b : xor a : out (c),a : ld b,0
.p:     ld a,$03 : out ($5b),a : djnz .p
        nextreg $35,24 : nextreg $36,48 : nextreg $38,$80 : nextreg $15,$13 : jr $
        finish
