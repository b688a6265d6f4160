        lua allpass
          _pc("ld a,nowhere(") --;! expected a comma or the end of the statement, not '('
          _pc("dup 2") --;! a script cannot give 'dup', which is part of a block
          sj.get_byte(0) --;! this needs a device, such as 'device zxspectrum48'
          sj.pass = 1 --;! sj.pass cannot be set
        endlua
        lua
          x = = 1 --;! unexpected symbol near '='
        endlua
        lua pass4                               ;! expected one of allpass, pass1, pass2, pass3, not 'pass4'
        endlua
        endlua                                  ;! this 'endlua' has no 'lua'
        includelua "absent.lua"                 ;! cannot find the file 'absent.lua'
        lua                                     ;! this 'lua' has no 'endlua'
          x = 1
