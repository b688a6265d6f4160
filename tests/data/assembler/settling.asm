        org 0
        db a1                   ;= 05
a1      equ a2+1
a2      equ a3+1
a3      equ a4+1
a4      equ a5+1
a5      equ a6+1
a6      equ 0
        db last                 ;= 02
last = 1
last = 2
        ifn exist level
level   equ 4
        endif
        db level                ;= 04
        ifused helper
helper  ret                     ;= C9
        endif
        ifused unwanted
unwanted halt
        endif
        ifused routine
routine call helper             ;= CD 03 00
        endif
        dw routine              ;= 04 00
