        call from_the_include
        include "absent.inc"    ;! cannot find the file 'absent.inc'
        its_macro its_label
