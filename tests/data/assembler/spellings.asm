        ld a,[hl] : ld a,(ix) : ld (iy-1+3),7   ;= 7E DD 7E 00 FD 36 02 07
        ld xh,lx : ld a,high de : LD B,IYL      ;= DD 65 7A FD 45
        sli a : in f,(c) : in (c) : inf         ;= CB 37 ED 70 ED 70 ED 70
        set 1,(ix+2),b : rlc (iy),a             ;= DD CB 02 C8 FD CB 00 07
        jp hl : jp (ix) : jp (5)                ;= E9 DD E9 C3 05 00
        exa : ex af : exd : ex hl,de            ;= 08 08 EB EB
        ld a,(1)+2 : ld b,(5) : ld a,(5)        ;= 3E 03 06 05 3A 05 00
        push af,bc : inc hl,de : ld a,b,c,d     ;= F5 C5 23 13 78 4A
        add a,b,a,c : add l : sub a,b           ;= 80 81 85 97 90
        .db 1 : .3 nop : .(1+1) .2 rla          ;= 01 00 00 00 17 17 17 17
        jr $,$                                  ;= 18 FE 18 FE
        opt push --syntax=ai --reversepop
        Sub A,b,,c : pop bc,de                  ;= 90 91 D1 C1
        opt pop
        pop bc,de                               ;= C1 D1
        out (c),0                               ;= ED 71 ;! a CMOS Z80 sends 255 for 'out (c),0' [-Wout0]
        out (c),0       ; out0-ok               ;= ED 71
        opt --dirbol
db 9                                            ;= 09
