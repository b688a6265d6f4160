; Which two words fuse into which. The running Forth and the metacompiler both work from this table.
; "lit" also stands for a variable and for the constants 0, 1, 2, 3 and -1.

fusion_rules:
;               first           second          fused
        dw      lit,            plus,           lit_plus
        dw      lit,            minus,          lit_minus
        dw      lit,            bit_and,        lit_and
        dw      lit,            bit_xor,        lit_xor
        dw      lit,            fetch,          lit_fetch
        dw      lit,            store,          lit_store
        dw      lit,            plus_store,     lit_plus_store
        dw      lit,            equal,          lit_equal
        dw      lit,            less,           lit_less
        dw      lit,            greater,        lit_greater
        dw      lit_plus,       fetch,          lit_plus_fetch
        dw      lit_plus,       c_fetch,        lit_plus_c_fetch
        dw      lit_plus,       c_store,        lit_plus_c_store
        dw      plus,           fetch,          plus_fetch
        dw      cells,          plus,           cells_plus
        dw      cells_plus,     fetch,          cells_plus_fetch
        dw      over,           plus,           over_plus
        dw      swap,           minus,          swap_minus
        dw      dupe,           fetch,          dupe_fetch
        dw      dupe,           to_r,           dup_to_r
        dw      r_from,         drop,           r_drop
        dw      index,          plus,           index_plus
        dw      index,          c_fetch,        index_c_fetch
        dw      dupe,           zero_branch,    dupe_if
        dw      c_fetch,        zero_branch,    c_fetch_if
        dw      zero_equal,     zero_branch,    zero_equal_if
        dw      zero_less,      zero_branch,    zero_less_if
        dw      equal,          zero_branch,    equal_if
        dw      less,           zero_branch,    less_if
        dw      greater,        zero_branch,    greater_if
        dw      u_less,         zero_branch,    u_less_if
        dw      lit_equal,      zero_branch,    lit_equal_if
        dw      lit_less,       zero_branch,    lit_less_if
        dw      lit_greater,    zero_branch,    lit_greater_if
        dw      dupe,           zero_equal_if,  dupe_zero_equal_if
        dw      dupe,           zero_less_if,   dupe_zero_less_if
        dw      dupe,           lit_equal_if,   dupe_lit_equal_if
        dw      dupe,           lit_less_if,    dupe_lit_less_if
        dw      dupe,           lit_greater_if, dupe_lit_greater_if
        if has_room
        dw      two_dupe,       less_if,        two_dupe_less_if
        dw      two_dupe,       greater_if,     two_dupe_greater_if
        dw      lit_and,        zero_branch,    lit_and_if
        dw      fetch,          plus,           fetch_plus
        dw      swap,           store,          swap_store
        dw      rotate,         drop,           rot_drop
        dw      two_drop,       drop,           three_drop
        dw      dupe,           two_fetch,      dupe_two_fetch
        endif
fusion_rule_count equ ($ - fusion_rules) / 6
        dw      0
