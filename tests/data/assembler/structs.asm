        struct colour
red     byte 4
green   byte 5
        ends
        struct dot, 1
x       word $0102
tint    colour ,6
        align 2
name    text 3, {"a"}
        ends
        org $10
        db dot, dot.tint.green, dot.name        ;= 09 04 06
one     dot                                     ;= 00 02 01 04 06 00 61 61 61
        dot {-1 {,8}, {"b"}}                    ;= 00 FF FF 04 08 00 62 61 61
        dot {
            3
            { 1, 2 }
        }                                       ;= 00 03 00 01 02 00 61 61 61
over    dot = $80
        db one.tint, over.x                     ;= 16 81
        struct spaced
        byte
        word
        ends
        spaced 1+1 $403                 ;= 02 03 04
