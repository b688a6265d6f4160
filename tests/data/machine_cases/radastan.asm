; Radastan mode has two pixels in a byte, the left one high.
; want: pixels 64 64 red 68 64 blue
        include "common.inc"
start:
        fill $4000,$1800,$21 : nextreg $6a,$20 : nextreg $15,$80 : jr $
        finish
