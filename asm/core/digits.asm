; Between numbers and digits, in any base up to 36.

; A = the value of the character A. Carry is set if it is a digit in the base C.
digit_value:
        call    upper_case
        sub     '0'
        cp      10
        jr      c,.check
        sub     'A' - '0'
        ccf
        ret     nc
        add     a,10
        ccf
        ret     nc
.check: cp      c
        ret

        word    DIGIT ( c base -- u true | false ) The value of a character, if it is a digit in the base.
digit:  exx
        pop     bc
        pop     hl
        ld      a,l
        call    digit_value
        jr      nc,.done
        ld      l,a
        push    hl
.done:  jp      exx_push_carry

        word    (NUMBER) ( d a -- d' a' ) Add the digits from a+1 on to d, counting them in DPL unless it is -1.
convert:
        exx
        pop     hl
.digit: inc     hl
        ld      bc,(user_base)
        ld      a,(hl)
        call    digit_value
        jp      nc,exx_push_hl
        pop     de                      ; the high cell
        ex      (sp),hl                 ; the low cell
        push    hl
        ld      l,a
        ld      h,0
        ex      (sp),hl
        push    hl                      ; stack: address, digit, low cell
        ld      h,d
        ld      l,e
        ld      a,d
        or      e
        jr      z,.low
        call    multiply
        ld      h,b
        ld      l,c
.low:   ex      (sp),hl
        ex      de,hl
        ld      bc,(user_base)
        call    multiply
        pop     de
        add     hl,de
        ex      (sp),hl                 ; the digit
        add     hl,bc
        pop     de
        jr      nc,.count
        inc     de
.count: ex      (sp),hl
        push    de
        ld      de,(user_dpl)
        inc     de
        ld      a,d
        or      e
        jr      z,.digit
        ld      (user_dpl),de
        jr      .digit

; Steps HL over a sign at HL+1, if there is one, and then sets Z. Sets carry for a minus.
take_sign:
        inc     hl
        ld      a,(hl)
        cp      '-'
        scf
        ret     z
        xor     '+'
        ret     z
        dec     hl
        ret

; The same for a #, $ or %, whose codes follow one another. Sets carry and BASE if there is one.
take_prefix:
        inc     hl
        ld      a,(hl)
        dec     hl
        sub     '#'
        cp      3
        ret     nc
        inc     hl
        ld      de,10
        dec     a
        jp      m,.set
        ld      e,16
        jr      z,.set
        ld      e,2
.set:   ld      (user_base),de
        ret

        word    (SGN) ( a -- a' f ) Step over a sign at a+1, if there is one. f is true for a minus.
step_over_sign:
        exx
        pop     hl
        call    take_sign
        jr      nz,.done
        ld      de,(user_dpl)
        inc     de
        ld      (user_dpl),de
.done:  push    hl
        jp      exx_push_carry

        word    (PREFIX) ( a -- a' ) Step over a $, % or # at a+1, if there is one, and set BASE to 16, 2 or 10.
        exx
        pop     hl
        call    take_prefix
        jp      exx_push_hl

        hidden  SIGN-AND-BASE ( a -- a' minus? ) Step over a sign and a prefix, in either order.
sign_and_base:
        exx
        pop     hl
        call    take_sign
        jr      c,.minus
        call    take_prefix
        call    c,take_sign
        jr      step_over_sign.done
.minus: call    take_prefix
        scf
        jr      step_over_sign.done

        hidden  POINT? ( a -- a f ) True if the character at a is one of , - . / and :.
is_point:
        exx
        pop     hl
        ld      a,(hl)
        sub     ','
        cp      ':' - ','
        scf
        jr      z,step_over_sign.done
        cp      4
        jr      step_over_sign.done

; Puts the character A in front of the pictured number. That must not grow past HERE, as it would for
; ever in base 0 or 1. Works in the alternate set, and changes DE.
hold_a: ld      hl,(user_hld)
        ld      de,(user_dp)
        compare_hl de
        jp      z,append_text.too_long
        dec     hl
        ld      (hl),a
        ld      (user_hld),hl
        ret

        word    HOLD ( c -- ) Put a character in front of the pictured number.
        exx
        pop     hl
        ld      a,l
        call    hold_a
        exx
        next

; Divides DE:BC by the base, and holds the remainder as a digit.
hold_digit:
        ld      hl,0
        push    bc
        ld      b,d
        ld      c,e
        ld      a,d
        or      e
        ld      de,(user_base)
        call    nz,divide
        ld      a,b
        ex      af,af'
        ld      a,c
        pop     bc
        push    af
        call    divide
        ld      a,l
        cp      10
        jr      c,.decimal
        add     a,'A' - '9' - 1
.decimal:
        add     a,'0'
        call    hold_a
        pop     af
        ld      e,a
        ex      af,af'
        ld      d,a
        ret

        word    # ( ud -- ud' ) Put the lowest digit in front of the pictured number.
        exx
        pop     de
        pop     bc
        call    hold_digit
push_rest:
        push    bc
        push    de
        exx
        next

        word    #S ( ud -- 0 0 ) Put all the digits, at least one, in front of the pictured number.
all_digits:
        exx
        pop     de
        pop     bc
.digit: call    hold_digit
        ld      a,b
        or      c
        or      d
        or      e
        jr      nz,.digit
        jr      push_rest
