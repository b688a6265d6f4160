        org $1000
fixed   equ $4000
        relocate_start
start   ld hl,start                     ;= 21 00 10
        ld (fixed),ix                   ;= DD 22 00 40
        ld ix,later                     ;= DD 21 01 10
        dw end-start, end               ;= 13 00 13 10
        dw norel start, norel start+$-$ ;= 00 10 00 10
later   equ start+1
end
        relocate_end
        db relocate_count               ;= 03
        relocate_table $1000            ;= 01 00 09 00 0D 00
