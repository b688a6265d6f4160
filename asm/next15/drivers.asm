; The machine code that only vForth 1.5 needs.

        assert  INDIRECT, "the drivers of vForth 1.5 need indirect threading"

        include "../next/line_ends.asm"
        include "../next/nextzxos.asm"
        include "fig.asm"

; The ROM sets carry with a byte, zero if there is none yet, and neither at the end of the stream.
        hidden  (INPUT) ( -- c ) The next byte of the selected stream; 0 if none is ready, and -1 at its end.
        ld      hl,rom_input
        call    call_rom
        ld      l,a
        ld      h,0
        jr      c,.done
        ld      l,h
        jr      z,.done
        dec     hl
.done:  push    hl
        next
