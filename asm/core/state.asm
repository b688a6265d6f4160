; The state of the interpreter and the buffers. The kernel's Forth asks for it so often that these words
; take less room than they save.

        macro   push_cell address
        ld      hl,(address)
        push    hl
        next
        endm

        hidden  STATE@ ( -- x ) What STATE holds.
        push_cell user_state

        hidden  CURRENT@ ( -- vocabulary ) What CURRENT holds.
        push_cell user_current

        hidden  PREV@ ( -- buffer ) What PREV holds.
        push_cell user_prev

        hidden  LINE-FILE@ ( -- fh ) The handle that the line being included came from, or 0.
        push_cell line_file

        hidden  INPUT@ ( -- offset block ) What >IN and BLK hold.
        ld      hl,(user_in)
        push    hl
        if INDIRECT                     ; a code field lies in the way
        push_cell user_blk
        endif

        hidden  BLK@ ( -- block ) What BLK holds.
        push_cell user_blk

        hidden  INPUT! ( offset block -- ) Set >IN and BLK.
        pop     hl
        ld      (user_blk),hl
        pop     hl
        ld      (user_in),hl
        next

        hidden  NAME? ( a -- f ) False for the word of one zero byte that stands for the end of the input.
        pop     hl
        inc     hl
        jp      c_fetch.hl

        hidden  TO-RUN? ( xt count -- xt true | false ) Compile a word, unless it is immediate or STATE says to run it.
compile_word:
        ld      hl,(user_state)
        ld      a,h
        or      l
        pop     hl
        jr      z,.run
        bit     6,l
        jr      nz,.immediate
        exx
        pop     de
        if has_fuser
        call_seldom fuse_word
        else
        call    append_cell
        endif
        or      a
        jp      exx_push_carry
.immediate:
        if has_fuser
        pop     hl
        push    hl
        ld      a,l
        sub     low core_end
        ld      a,h
        sbc     a,high core_end
        ld      hl,xt_run_apart
        jp      nc,execute_hl
        endif
.run:   ld      hl,-1
        push    hl
        next

        word    UPDATE ( -- ) Mark the block last asked for as changed, so that it will be written.
        ld      hl,(user_prev)
        ld      a,(hl)
        inc     hl
        or      (hl)
        jr      z,.empty
        set     7,(hl)
.empty: next
