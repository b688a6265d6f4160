        macro send port,value
        endm
        send prot=1,value=2     ;! macro 'send' has no parameter 'prot'; did you mean 'port'?
        send port=1,port=2      ;! 'port' is given twice
        send value=1            ;! macro 'send' needs its argument 'port'
        send 1,value=2          ;! either every argument has a name, or none
        send port=1,2           ;! either every argument has a name, or none
        dw pair(1)              ;! expected a comma, not ')'
        device later            ;! there is no device 'later'
