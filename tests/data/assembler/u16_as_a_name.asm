; The operator is younger than some sources that have a symbol of its name.
        db u16+1, u16 -1, u16 and 6, u16        ;= 04 02 02 03
        opt reset
        db u16-3                                ;= 00
u16     equ 3
