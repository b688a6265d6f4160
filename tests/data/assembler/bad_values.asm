        db 1/0                  ;! division by zero
        db 19o                  ;! '19o' is not a number: base 8 has no digit '9'
        dd $100000000           ;! '$100000000' does not fit in 32 bits
        db (1+2                 ;! expected ')'
        db 1+*2                 ;! expected a value, not '*'
        db 1 2                  ;! expected the end of the statement, not '2'
        db "é"                  ;! the Spectrum has no character 'é' (U+00E9)
        dw "abcde"              ;! a string of more than four characters is not a number
        db {b 0}                ;! this needs a device, such as 'device zxspectrum48'
        align 3                 ;! 3 is not a power of two from 1 to 32768
        dh "123"                ;! '3"' is not a pair of hex digits
        assert 1 > 2, too big   ;! assertion failed: too big
early = late                    ;! a variable cannot depend on a symbol that is defined further down
        dup late                ;! a repeat count cannot depend on a symbol that is defined further down
        edup
late    equ 1
late = 2                        ;! 'late' is defined twice
2nd     nop                     ;! '2nd' is not a label: a name starts with a letter, '_' or '.'
        equ 3                   ;! 'equ' needs a name before it, in column 1
