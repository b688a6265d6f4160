        device zxspectrum128
        db {b $5800}, {b $5C3A}, $$             ;= 38 FF 07
        mmu 3 n, 3, $FFFF
split   dw $2211                                ;= 11 22
        db $$, $$split, high $                  ;= 04 03 C0
        slot 1 : page 3
        db {b $7FFF}, {b $C000}                 ;= 11 22
        org $8000
        db 1, 2, 3                              ;= 01 02 03
        org $8001
        align 4                                 ;= 00 00 00
        dw {$8001}                              ;= 02 03
        disp $C100
moved   dw moved, $$$, $$$moved                 ;= 00 C1 06 80 06 80
        ent
        dw $                                    ;= 0C 80
