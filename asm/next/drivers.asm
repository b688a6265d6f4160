; The machine code that only the Next needs.

        assert  HEAP_HEADERS, "the Next's drivers need heap headers"

        include "paging.asm"
        include "seldom.asm"
        include "index.asm"
        include "line_ends.asm"
        include "nextzxos.asm"
