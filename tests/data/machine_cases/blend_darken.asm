; Layer order 7 takes 5 from each sum: magenta on Layer 2 over blue paper leaves blue.
; want: pixels 320 256 blue
        include "common.inc"
start:
        ld a,18
.l:     nextreg $57,a : fill $e000,$2000,$a2 : inc a : cp 24 : jr nz,.l
        fill $5800,768,$48 : nextreg $69,$80 : nextreg $15,$1c : jr $
        finish
