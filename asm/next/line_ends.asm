; Finding the end of a line in text read from the card: CR, LF or CRLF.

        hidden  (EOL) ( a u -- length used ) The length of the first line, without and with its line end.
end_of_line:
        exx
        pop     bc
        pop     hl
        ld      de,0
.byte:  ld      a,b
        or      c
        jr      z,.unended
        ld      a,(hl)
        inc     hl
        dec     bc
        cp      14
        jr      c,.control
.text:  inc     de
        jp      .byte
.control:
        cp      10
        jr      z,.ended
        cp      13
        jr      nz,.text
        ld      a,b
        or      c
        jr      z,.ended
        ld      a,(hl)
        cp      10
        jr      nz,.ended
        push    de
        inc     de
        jr      .last
.unended:
        push    de
        dec     de
        jr      .last
.ended: push    de
.last:  inc     de
        push    de
        exx
        next
