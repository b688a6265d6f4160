; Puts the pieces of a small program at the addresses that they had in the dictionary.
;
;   as loaded:   | origin table | lift | pieces | unpack |
;   a piece:     | length | address | bytes ... |     with bit 15 of the length set, zeros and no bytes
;
; The pieces are first lifted to the top of memory, so that none lands on one that has yet to be read.

        org     LIFT
        if HEAP_PAGE                    ; the kernel keeps some routines there
        nextreg $57,HEAP_PAGE
        endif
        ld      hl,pieces + PIECE_BYTES + unpack_bytes - 1
        ld      de,TOP - 1
        ld      bc,PIECE_BYTES + unpack_bytes
        lddr
        ex      de,hl
        inc     hl
        jp      unpack
pieces: ds      PIECE_BYTES

        disp    TOP - unpack_bytes
unpack: ld      c,(hl)
        inc     hl
        ld      b,(hl)
        inc     hl
        ld      a,b
        or      c
        jp      z,START
        ld      e,(hl)
        inc     hl
        ld      d,(hl)
        inc     hl
        bit     7,b
        jr      nz,.zeros
        ldir
        jr      unpack
.zeros: res     7,b
.zero:  xor     a
        ld      (de),a
        inc     de
        dec     bc
        ld      a,b
        or      c
        jr      nz,.zero
        jr      unpack
unpack_end:
        ent
unpack_bytes equ unpack_end - unpack
