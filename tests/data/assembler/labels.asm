        org $100
ld      jr .next                ;= 18 00
.next:  dw ld.next              ;= 02 01
!quiet  dw .next                ;= 02 01
1       jr 1f                   ;= 18 02
        djnz 1b                 ;= 10 FC
1       dw 1_b, 1b              ;= 0A 01 01 00
patch+1: ld a,0                 ;= 3E 00
auto+*  ld (ix+1),0             ;= DD 36 01 00
        dw patch, auto          ;= 0F 01 13 01
    >indented: dw indented      ;= 18 01
shared  equ 1
only    equ 2
        module outer
shared  equ 3
        module inner
shared  equ 4
@plain  equ 5
        endmodule
        db shared, @shared, only, inner.shared  ;= 03 01 02 04
        endmodule
        db outer.inner.shared, plain            ;= 04 05
table   db 0                                    ;= 00
.rest
length  equ .rest-table
        db length                               ;= 01
count = 1
count defl count+1
        db count /* a /* nested */ comment */ + 1 // another ;= 03
        db 1, \
           2                    ;= 01 02
