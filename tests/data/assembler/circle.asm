hen     equ egg+1
egg     equ hen+1               ;! 'egg' never settles: its definition goes round in a circle
        db hen
