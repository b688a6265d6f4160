        device zxspectrumnext   ; which turns the Z80N on
        swapnib : mirror : mirror a : test $81          ;= ED 23 ED 24 ED 24 ED 27 81
        bsla de,b : bsra de,b : bsrl de,b               ;= ED 28 ED 29 ED 2A
        bsrf de,b : brlc de,b : mul : mul d,e : mul de  ;= ED 2B ED 2C ED 30 ED 30 ED 30
        add hl,a : add de,a : add bc,a                  ;= ED 31 ED 32 ED 33
        add hl,$1234 : add de,1 : add bc,-1             ;= ED 34 34 12 ED 35 01 00 ED 36 FF FF
        push $1234 : outinb : jp (c)                    ;= ED 8A 12 34 ED 90 ED 98
        nextreg 7,3 : nextreg 7,a                       ;= ED 91 07 03 ED 92 07
        pixeldn : pixelad : setae                       ;= ED 93 ED 94 ED 95
        ldix : ldws : lddx : ldirx : ldpirx : lddrx     ;= ED A4 ED A5 ED AC ED B4 ED B7 ED BC
        opt --zxnext=cspect
        break : exit                                    ;= FD 00 DD 00
