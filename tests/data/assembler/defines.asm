        define ONE 1
        define LATE ONE
        define+ ONE 2
        db LATE, "ONE"                  ;= 02 4F 4E 45
item_2  equ 7
item2   equ 8
        define ITEM item
        db item_ONE, ITEM _ ONE         ;= 07 08
        defarray PRIMES 2, 3, <5,7>
        defarray+ PRIMES 11
        dup PRIMES[#], n
        db PRIMES[n]                    ;= 02 03 05 07 0B
        edup
        undefine ONE
        ifdef ONE
        db 0
        elseif exist item2
        db 1                            ;= 01
        else
        db 2
        endif
        ifndef item2 : db 3 : endif     ;= 03
        db __COUNTER__, __COUNTER__, __LINE__   ;= 00 01 17
