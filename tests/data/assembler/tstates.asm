        tstates 11, 16
        dec b
        tstates 7
        jr nz,$
        endtstates
        endtstates
        tstates 10
        ld a,(hl)
        endtstates              ;! this code takes 7 T-states, not 10
        tstates 5, 10
        ret z
        endtstates              ;! this code takes 11 T-states with its branches taken, not 10
        endtstates              ;! this 'endtstates' has no 'tstates'
        tstates 0               ;! this 'tstates' has no 'endtstates'
