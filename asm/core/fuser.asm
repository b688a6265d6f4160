; Compiling with fusion: each new instruction is tried against the one before it, and the result
; against the one before that.
;
;   DUP 5 < IF     | DUP | LIT 5 | < |  ->  | DUP | (LIT<) 5 | 0BRANCH |  ->  | (DUP-LIT<IF) 5 |
;
; Nothing fuses across anything that a program may have noticed: see docs/internals/kernel.md.

fuse_first:     dw      0               ; the first cell of the open colon word, or 0 if there is none
fuse_end:       dw      0               ; DP after the last instruction; anything else ends a sequence
fuse_last:      dw      0               ; where the last two instructions start, or 0
fuse_older:     dw      0
fuse_paused:    db      0               ; set after a word that may read the cells that follow it

        word    (FUSE,) ( xt -- ) Compile xt, fused with the words before it where a rule allows.
        exx
        pop     de
        ld      hl,fuse_word
run_fuser:
        call    call_paged
        exx
        next

        hidden  (LIT,) ( x -- ) Compile a literal that later words may fuse with.
        exx
        pop     de
        ld      hl,fuse_literal
        jr      run_fuser

        hidden  (0BRANCH,) ( -- ) Compile 0BRANCH, fused with its test. The offset is left to the caller.
        exx
        ld      de,zero_branch
        ld      hl,fuse_and_resume
        jr      run_fuser

        word    (UNFUSE) ( xt -- xt1 xt2 true | xt false ) Split a fused word into the two that made it.
unfuse: exx
        pop     de
        call_seldom find_parts
        push    de
        ld      a,h
        or      l
        jp      z,exx_push_hl
        push    hl
        scf
        jp      exx_push_carry

        seldom

        include "fusion_rules.asm"

fuse_literal:
        push    de
        ld      de,lit
        call    fuse_and_resume
        pop     de
        call    append_cell
        ld      (fuse_end),hl
        ret

; A literal or a branch ends any table of cells that a word before it was reading.
fuse_and_resume:
        call    fuse
        xor     a
        ld      (fuse_paused),a
        ret

fuse_word:
        ld      hl,operand_words
        ld      bc,operand_words_end - operand_words
        call    is_within
        jr      nc,.ordinary
        ld      hl,0                    ; named by hand, so the programmer is counting cells
        ld      (fuse_first),hl
.ordinary:
        push    de
        call    fuse
        pop     de
        call    may_read_thread
        ret     nc
        ld      a,1
        ld      (fuse_paused),a
        ret

; Appends the xt in DE, and merges what can be merged.
fuse:   ld      bc,(user_dp)
        call    append_cell
        push    de
        ld      de,(fuse_end)
        ld      (fuse_end),hl
        ld      h,b
        ld      l,c
        or      a
        sbc     hl,de
        call    nz,end_sequence
        pop     de
        ld      a,(fuse_paused)
        or      a
        jr      nz,end_sequence
        ld      hl,(fusing)
        ld      a,h
        or      l
        jr      z,end_sequence
        ld      hl,(fuse_first)
        ld      a,h
        or      l
        jr      z,end_sequence
        sbc     hl,bc
        jr      nz,.merge
        ld      hl,lit                  ; programs patch a first cell, but not that of a literal
        sbc     hl,de
        jr      nz,end_sequence
.merge: push    bc
        ld      hl,(fuse_last)
        call    merge
        pop     bc
        ld      hl,(fuse_last)
        jr      c,.merged
        ld      (fuse_older),hl
        ld      (fuse_last),bc
        ret
.merged:
        ld      b,h
        ld      c,l
        ld      hl,(fuse_older)
        call    merge
        ret     nc
        ld      hl,(fuse_older)
        jr      end_sequence.keep_hl

end_sequence:
        ld      hl,0
.keep_hl:
        ld      (fuse_last),hl
        ld      hl,0
        ld      (fuse_older),hl
        ret

; Merges the instruction at HL with the last one, at BC. Sets carry if it did.
merge:  ld      a,h
        or      l
        ret     z
        push    hl
        push    bc
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        call    literal_value
        pop     bc
        jr      c,.constant
        call    find_rule
        pop     hl
        ret     nc
        call    store_de
        ld      hl,(user_dp)            ; close the gap that the second xt leaves
        dec     hl
        dec     hl
        ld      (user_dp),hl
        ld      (fuse_end),hl
        ld      d,b
        ld      e,c
        or      a
        sbc     hl,bc
        ld      b,h
        ld      c,l
        scf
        ret     z
        ld      h,d
        ld      l,e
        inc     hl
        inc     hl
        ldir
        ret
.constant:
        push    hl
        ld      de,lit
        call    find_rule
        pop     hl
        ex      (sp),hl
        call    c,store_de
        pop     de
        ret     nc
        ld      h,b                     ; the value takes the place of the second xt
        ld      l,c
store_de:
        ld      (hl),e
        inc     hl
        ld      (hl),d
        ret

; If the word DE always pushes the same cell, sets carry and returns the cell in HL. Keeps DE.
literal_value:
        ld      hl,small_constants
        ld      bc,small_constants_end - small_constants
        call    is_within
        jr      nc,.variable
        ld      h,d
        ld      l,e
        inc     hl
        load_cell
        ret
.variable:
        call    code_field
        ret     nc
        ld      a,c
        xor     low do_variable
        ret     nz
        ld      a,b
        xor     high do_variable
        ret     nz
        scf
        ret

; If the word DE starts with a call, sets carry and returns its target in BC and the body in HL.
code_field:
        ld      a,(de)
        xor     call_opcode
        ret     nz
        ld      h,d
        ld      l,e
        inc     hl
        ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        scf
        ret

; Looks for the rule for the xt DE followed by the xt at BC. Sets carry and returns the fused word in DE.
find_rule:
        push    bc
        ld      a,(bc)
        inc     bc
        ld      c,a
        ld      hl,fusion_rules + 2
        ld      b,fusion_rule_count
.rule:  ld      a,(hl)
        cp      c
        jr      z,.candidate
.skip:  ld      a,6
        add_hl_a
        djnz    .rule
        pop     bc
        or      a
        ret
.candidate:
        ex      (sp),hl
        inc     hl
        ld      a,(hl)
        dec     hl
        ex      (sp),hl
        push    hl
        inc     hl
        cp      (hl)
        jr      nz,.other
        dec     hl
        dec     hl
        ld      a,d
        cp      (hl)
        jr      nz,.other
        dec     hl
        ld      a,e
        cp      (hl)
.other: pop     hl
        jr      nz,.skip
        inc     hl
        inc     hl
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        pop     bc
        scf
        ret

; Returns in DE and HL the two words that fuse into DE. If there are none, HL is 0.
find_parts:
        ld      hl,fusion_rules + 4
        ld      b,fusion_rule_count
.rule:  push    hl
        load_cell
        or      a
        sbc     hl,de
        pop     hl
        jr      z,.found
        ld      a,6
        add_hl_a
        djnz    .rule
        ld      h,b
        ld      l,b
        ret
.found: ld      bc,-4
        add     hl,bc
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        load_cell
        ret

; Sets carry if the word DE may read or skip the cells that follow it in its caller's thread.
may_read_thread:
        call    code_field
        jr      nc,.machine_code
        push    hl
        ld      hl,do_colon
        or      a
        sbc     hl,bc
        pop     hl
        jr      z,.colon
        ld      d,b                     ; a defining word's child: look at what it runs
        ld      e,c
        call    code_field
        jr      c,.colon
.machine_code:                          ; the kernel's own is known to be harmless
        ld      hl,core_end - 1
        or      a
        sbc     hl,de
        ret
.colon: ld      b,32                    ; words that take their return address do so early
.cell:  ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        push    hl
        push    bc
        ld      hl,return_words
        ld      bc,return_words_end - return_words
        call    is_within
        pop     bc
        pop     hl
        jr      c,.first_use
        djnz    .cell
        ret
.first_use:
        ld      hl,return_readers - 1
        or      a
        sbc     hl,de
        ret

; Sets carry if DE lies in the BC bytes from HL.
is_within:
        ld      a,e
        sub     l
        ld      l,a
        ld      a,d
        sbc     a,h
        ld      h,a
        or      a
        sbc     hl,bc
        ret

        often

seldom_start    equ page_memory
heap_start      equ seldom_top - heap_window
