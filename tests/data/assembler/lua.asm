        device zxspectrum128
        org $8000
        define WIDTH 3
        lua pass1
          function twice(n) return 2 * n end        -- /* opens no comment, and a line may end in \
          sj.insert_label("early", 2)
        endlua
        macro row count
        lua allpass
          for i = 1, _c("count") do _pc("db " .. twice(i)) end
          _pc('db "' .. sj.get_define("count", true):upper() .. '"')
        endlua
        endm
        row 1+1                                 ;= 02 04 31 2B 31
        dup early
1       lua allpass ; a label may stand here
          sj.add_byte(7 // 2)
        endlua
        edup                                    ;= 03 03
        lua allpass : sj.add_word(sj.get_label("last") - sj.current_address)
          _pl("here: ld a,WIDTH : nop ; a comment")
          _pc("row 0")
          sj.insert_define("MADE", 2^3)
ENDLUA                                          ;= 07 00 3E 03 00 30
        db MADE                                 ;= 08
last
        if 0
        lua
          endif = 1
        endlua
        endif
        module m
        lua
          assert(sj.get_byte(0x8000) == 2 and sj.get_word(0x8001) == 0x3104 and sj.pass == 3)
          assert(sj.get_modules() == "m" and sj.get_device() == "ZXSPECTRUM128" and sj.get_define("x") == nil)
          assert(sj.set_slot(0xC000) and sj.set_page(4) and sj.get_page_at(0xC000) == 4)
          assert(sj.insert_label("one", 1) and not sj.insert_label("one", 2) and sj.get_label("1x") == -1)
          sj.current_address = 0x9000
          sj.warning("careful", 12) --;! careful: 12
          _c("1+") --;! '1+' counts as 0: expected a value [-Wluacalc]
        endlua
        endmodule
        db m.one, high $                        ;= 01 90
        lua                                     ;! this script emits bytes in one pass only; write 'lua allpass' [-Wluamc]
          sj.add_byte(9)
        endlua                                  ;= 09
