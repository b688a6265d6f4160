        db "£©", '£'            ; déjà vu       ;= 60 7F 60
        encoding "win"
        db "é"                                  ;= C3 A9
