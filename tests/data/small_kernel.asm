; The least that is a vForth kernel to look at: an origin table and a few headers. It cannot run.
    device zxspectrum48
    org $8000
link = 0
    macro header text
.name:
    db $80 | (.end - .letters)
.letters:
    dc text
.end:
    dw link
@link = .name
    endm
origin:
    and a
    jp enter
    ds 8
    dw newest, 0, 0, $F000, $F0A0, $F000, 31, 0, 0, last, 0, $F100, $F100 + 516
    ds 8
    dw $F0A0, 0
enter:
    pop bc
    ret
    header "EXIT"
exit:
    jr enter
    header "LIT"
lit:
    ld a,(bc)
    jp enter
    header "DUP"
dupe:
    pop hl
    push hl
    push hl
    jr exit
    header "QUIT"
    call enter
    dw exit
; more words
newest = link
last:
