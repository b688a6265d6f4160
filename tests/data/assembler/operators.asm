        db 2+3*4, (2+3)*4, -7/2, -7 % 2, 7 mod 4        ;= 0E 14 FD FF 03
        db 1<<2+1, -16>>2, -1>>>28, 1 shl 3, 8 SHR 1    ;= 08 FC 0F 08 04
        db 3<?5, 3>?5, 3<5, 3>=5, 1=1, 1==2, 1!=2       ;= 03 05 FF 00 FF 00 FF
        db 1|2^3&4, 6 and 3, 6 xor 3, 6 or 3            ;= 03 02 05 07
        db 1&&2, 0||0, !5, not 0, ~1, abs -3            ;= FF 00 00 FF FE 03
        db high $1234+1, low $1234, 1 < 2 == -1         ;= 13 34 FF
        db exist MOD, exist(nothing)                    ;= FF 00
MOD     equ 9
        db MOD mod 4, MOD                               ;= 01 09
        org $1000
        dw $, $                                         ;= 00 10 00 10
table   db 1, 2                                         ;= 01 02
.part   db 3                                            ;= 03
after   db sizeof table, sizeof(table.part)             ;= 03 01
