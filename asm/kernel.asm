; The vForth kernel, for every target.
;
; Registers                          Memory, from low to high
;   BC  instruction pointer            ORIGIN        start-up values, primitives, Forth words
;   DE  return stack pointer           kernel_end    the user's dictionary, growing up
;   SP  data stack pointer             STACK_TOP     data stack, growing down; input buffer, growing up
;   IX  address of NEXT                USER_AREA     return stack, growing down; user variables
;   IY  the ROM's, never changed       FIRST_BUFFER  block buffers, up to BUFFER_LIMIT
;   AF, HL and the alternate set       $E000         on the Next, a window on the heap, which holds
;   are free                                         the names and the compiler's machine code
;
; With INDIRECT this is vForth 1.5, whose registers are in next15/threading.asm.
;
; Symbols in capitals come from the target's manifest, and so does the folder of drivers.
; "word" lays a header, "hidden" names a word that needs none, and "forth" compiles Forth source.

        device  noslot64k

        include "core/system.asm"
        include "core/macros.asm"

        org     ORIGIN
        include "core/origin.asm"

        hot
        if INDIRECT
        include "next15/inner.asm"
        include "next15/branches.asm"
        include "next15/return_stack.asm"
        else
        include "core/inner.asm"
        include "core/branches.asm"
        include "core/return_stack.asm"
        endif
        include "core/stack.asm"
        include "core/memory.asm"
        include "core/logic.asm"
        include "core/arithmetic.asm"
        include "core/multiply.asm"
        include "core/divide.asm"
        if has_fuser
        include "core/fused.asm"
        endif
        include "core/digits.asm"
        include "core/dictionary.asm"
        include "core/state.asm"
        cold
        include "core/text.asm"
        include "core/search.asm"
        include "core/console.asm"
        include "drivers.asm"
        if has_fuser
        include "core/fuser.asm"
        else
        forth   "unfused.f"
        endif

        hot
        forth   "variables.f"
        forth   "basics.f"
        if HEAP_HEADERS
        forth   "heap-headers.f"
        else
        forth   "inline-headers.f"
        endif
        forth   "output.f"
        cold
        forth   "errors.f"
        forth   "input.f"
        forth   "defining.f"
        forth   "vocabularies.f"
        forth   "compiler.f"
        forth   "interpreter.f"
        forth   "blocks.f"
        forth   "files.f"
        forth   "drivers.f"
hot_start:
        hot
        forth   "start.f"
        if INDIRECT
        forth   "fig.f"
        endif
        assert  autoexec_cell == abort_body + 13 * 2, "programs look for AUTOEXEC in that cell of ABORT"
core_end:
        extensions
kernel_end:
