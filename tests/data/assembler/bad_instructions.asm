start   ld a,(ix+128)           ;! the offset is 128, but must be from -128 to 127
        ld hl,(iy+127)          ;! the offset is 128, but must be from -128 to 127
        djnz $-130              ;! this jump is 4 bytes too far: it goes -132, and the range is -128 to +127
        jr po,start             ;! there is no instruction 'jr po,start'
        ld ixh,iyl              ;! there is no instruction 'ld ixh,iyl'
        ld h,ixl                ;! there is no instruction 'ld h,ixl'
        ld hl,(hl)              ;! there is no instruction 'ld hl,(hl)'
        add ix,hl               ;! there is no instruction 'add ix,hl'
        ld b,[5]                ;! there is no instruction 'ld b,[5]'
        jp (ix+1)               ;! there is no instruction 'jp (ix+1)'
        ld a,(b)                ;! the register 'b' cannot point at memory
        ld a,(hl+1)             ;! the register 'hl' cannot be part of a value
        ld                      ;! 'ld' needs operands
        nop 1                   ;! there is no instruction 'nop 1'
        bit 8,a                 ;! 'bit' takes a bit from 0 to 7, not 8
        rst 1                   ;! 'rst' takes a multiple of 8 from 0 to 56, not 1
        im 3                    ;! 'im' takes 0, 1 or 2, not 3
        mul d,e                 ;! 'mul d,e' is a Z80N instruction; it needs --zxnext
        djzn start              ;! 'djzn' is not an instruction, directive or macro; did you mean 'djnz'?
        Ldir                    ;! write 'ldir' or 'LDIR', or give --syntax=i
push hl                         ;! 'push' is a label, because it starts in column 1; indent it
        call strat              ;! 'strat' is not defined; did you mean 'start'?
        jr 7f                   ;! there is no label 7 after this line
        opt --syntax=bF
        ld b,(5)                ;! this operand cannot be memory; write +(...) for a value
        ld bc,de                ;! 'ld bc,de' is a fake instruction, and those are off
