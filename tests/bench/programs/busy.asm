; A workload for the simulator's devices: a Next at 28 MHz with every layer on, 64 moving sprites, a copper
; that changes two registers on each line, three AY chips and a sample played by the DMA. The CPU never halts.
        opt     --zxnext
        org     $8000

SPRITES equ     64
LINES   equ     192

        macro   port number?, value?
        ld      bc,number?
        ld      a,value?
        out     (c),a
        endm

        di
        ld      sp,$C000
        nextreg $07,3                   ; 28 MHz
        nextreg $08,%01001010           ; no contention; DACs and three AY chips
        nextreg $14,$E3                 ; the transparent colour
        nextreg $15,%00000011           ; sprites, over the border too
        nextreg $6E,$20                 ; the tilemap at $6000, and its tiles at $7000
        nextreg $6F,$30
        nextreg $6B,%10000000
        port    $123B,%00000010         ; Layer 2

; Noise for the ULA, the tilemap and Layer 2.
        ld      hl,$4000
        ld      d,$80
        call    scribble
        ld      e,18
layer2: ld      a,e
        nextreg $57,a
        ld      hl,$E000
        ld      d,0
        call    scribble
        inc     e
        ld      a,e
        cp      24
        jr      nz,layer2

        port    $303B,0
        ld      hl,$4000
        ld      bc,$005B
        otir                            ; the sprites' one pattern

; On each line the copper scrolls Layer 2 and changes a colour.
        nextreg $61,0
        nextreg $62,0
        ld      b,0
copper: nextreg $60,$80
        ld      a,b
        nextreg $60,a
        nextreg $60,$16
        nextreg $60,a
        nextreg $60,$41
        nextreg $60,a
        inc     b
        ld      a,b
        cp      LINES
        jr      nz,copper
        nextreg $60,$FF
        nextreg $60,$FF
        nextreg $62,%11000000

        ld      e,$FD
chips:  port    $FFFD,e
        ld      hl,chord
        ld      d,0
notes:  port    $FFFD,d
        port    $BFFD,(hl)
        inc     hl
        inc     d
        ld      a,d
        cp      chord_end-chord
        jr      nz,notes
        inc     e
        jr      nz,chips

        ld      hl,sample
        ld      bc,(sample_end-sample)*256+$6B
        otir

; For ever: redraw a row of Layer 2, and move the sprites.
game:   ld      a,e
        and     $1F
        or      $E0
        ld      h,a
        ld      l,0
        ld      d,a
        inc     d
        call    scribble
        inc     e
        port    $303B,0
        ld      b,SPRITES
move:   ld      a,b
        add     a,a
        add     a,e
        out     ($57),a                 ; x
        ld      a,b
        add     a,a
        add     a,b
        out     ($57),a                 ; y
        xor     a
        out     ($57),a
        ld      a,$80                   ; visible
        out     ($57),a
        djnz    move
        jr      game

; Fills memory from HL until H is D. Every other byte is transparent on Layer 2.
scribble:
        ld      a,r
        xor     l
        ld      (hl),a
        inc     l
        ld      (hl),$E3
        inc     hl
        ld      a,h
        cp      d
        jr      nz,scribble
        ret

; Three tones, noise on the third, and the envelope on the second.
chord:  dw      250, 198, 167
        db      9, %00011000, 15, 16, 12
        dw      400
        db      %1110
chord_end:

; The screen as a sample, to a DAC at 15.9 kHz, over and over.
sample: db      $C3
        db      %01111101
        dw      $4000, $1800
        db      %00010100               ; from memory, upward
        db      %01101000, %00100010, 55
        db      %11001101               ; in bursts
        dw      $00DF
        db      %10100010, $CF, $87
sample_end:
