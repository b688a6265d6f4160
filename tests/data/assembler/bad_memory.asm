        device zxspectrum48
        page 4                  ;! the page is 4, but must be from 0 to 3
        slot 5                  ;! there is no slot 5; the last is 3
        mmu 1 e, 1, $7FFF
        dw 0                    ;! this runs past the end of its slot, at $8000
        org $FFFF
        dw 0                    ;! this runs past the end of memory, at $10000
        savenex open "a.nex"    ;! this needs 'device zxspectrumnext'
        savesna "a.sna"         ;! this needs a start address, here or after 'end'
        savetrd "no.trd","a.C",0,1 ;! 'no.trd' is not a TR-DOS disk; 'emptytrd' makes one
