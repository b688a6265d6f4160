; The two ways between native code and threads. In a thread BC is the instruction pointer, DE the return
; stack pointer, and IX the address of NEXT.

        ifused  to_thread
to_thread:
        pop     bc
        push    ix
        pop     de
        ld      ix,next_word
        jp      next_word

back_from_thread:
        push    de
        pop     ix
        push    bc
        ret
        endif

; A word's native entry starts by calling the first of these, and ends by jumping to the second.
        ifused  from_thread
from_thread:
        ex      de,hl
        dec     hl
        ld      (hl),b
        dec     hl
        ld      (hl),c
        push    hl
        pop     ix
        ret

back_to_thread:
        push    ix
        pop     de
        ld      ix,next_word
        jp      exit_word
        endif
