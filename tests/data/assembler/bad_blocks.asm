        endif                   ;! this 'endif' has no 'if'
        edup                    ;! this 'edup' has no 'dup' or 'while'
        endm                    ;! this 'endm' has no 'macro'
        ends                    ;! this 'ends' has no 'struct'
        ent                     ;! this 'ent' has no 'disp'
        endmodule               ;! there is no module to end
        define X 1
        define X 2              ;! 'X' is defined twice; define+ replaces a define
        define LOOP LOOP+1
        db LOOP                 ;! substitution never ends here: a define or a macro argument contains its own name
        defarray A 1, 2
        db A[2]                 ;! 'A' has 2 items, so no index 2
        while 1, 10             ;! this loop has not ended after 10 turns
        endw
        struct s
        byte
        ends
        s 1, 2                  ;! 's' has no field for this value
        macro m a
        endm
        m 1, 2                  ;! macro 'm' takes 1 argument, not 2
        if 1                    ;! this 'if' has no 'endif'
