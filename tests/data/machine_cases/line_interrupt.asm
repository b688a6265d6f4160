; A line interrupt turns the border red at line 96, and the frame interrupt turns it blue again.
; want: pixels 0 254 blue 0 256 red
        include "common.inc"
start:
        ld a,$90 : ld i,a : im 2
        nextreg $c0,1 : nextreg $23,96 : nextreg $c4,3 : ei
        jr $
line:   ld a,2 : out ($fe),a : ei : reti
frame:  ld a,1 : out ($fe),a : ei : reti
        org $9000
        dw line
        org $9016
        dw frame
        finish
