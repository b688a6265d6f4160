        dw pair($12,$34), pair(-1,-2)+1         ;= 34 12 FF FF
        dw PAIR (1+1,pair(0,3)*2)               ;= 06 02
        dw pair(256,1)                          ;= 01 00 ;! 256 does not fit in 8 bits, and is cut to $00 [-Wtruncated]
        dd u16 $123456, u16(-1), u16 -2         ;= 56 34 00 00 FF FF 00 00 FE FF 00 00
        dd u16 $10001*2                         ;= 02 00 00 00
pair    equ 7
        db pair+1                               ;= 08
        db 128.0                                ;= 80
        db 5.25                                 ;= 05 ;! a number loses its fraction here [-Wdecimal]
        db "A"C.."B"                            ;= C1 42

        macro both x,y
        db x,y
        endm
        both y=2,x=1                            ;= 01 02
        both x = <1,2> , y = "=,"               ;= 01 02 3D 2C
        both pair=7,pair==6                     ;= FF 00
        both /* x */ 3, \
             /* y */ 4                          ;= 03 04
        ifndef ONE | OTHER                      ;! only the first name is tested [-Wifdefrest]
        db 5                                    ;= 05
        endif
