size    equ missing*2           ;! 'missing' is not defined
        jr size+1000
        db 1/size, size-300
        assert size = 4
broken  equ (1                  ;! expected ')'
        rst broken+1
        dup 1000
        ld q,1                  ;! there is no instruction 'ld q,1'
        edup
