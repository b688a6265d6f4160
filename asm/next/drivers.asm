; The machine code that only the Next needs.

        include "paging.asm"
        include "index.asm"
        include "nextzxos.asm"
