; A .nex without a loading screen starts with a black border and black attributes.
; want: pixels 0 0 black 320 256 black
        include "common.inc"
start:  jr $
        finish
