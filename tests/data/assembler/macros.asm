        org 0
wait    macro turns
        ld b,turns
.again  djnz .again
        endm
        macro twice what, with
        what with
        what with
        endm
        twice wait, 5                   ;= 06 05 10 FE 06 05 10 FE
        macro down n
        db n
        if n > 1
        down n-1
        endif
        endm
        down 3                          ;= 03 02 01
        macro inner
        db tag                          ; the outer macro's
@.mark
        endm
        macro outer tag
        inner
        endm
first   outer 1                         ;= 01
second  outer <2, 3 !> 1>               ;= 02 FF
        db first.mark, second.mark      ;= 0C 0E
nop     macro
        db $AA
        endm
        nop : @ nop                     ;= AA 00
left = 2
        while left
        rept 2 : db left : endr         ;= 02 02 01 01
left = left-1
        endw
        dup 0 : nonsense : edup
        end
        nothing here is read
