; Into Forth and back.
;
; RST $18 cannot carry Forth: the OS keeps one set of state for it, which file
; calls overwrite, and it takes ROM errors away from ERR_SP. RST $20 leaves the
; machine as USR does. The way back is to map the DivMMC memory again and return
; to the address that NextZXOS gave the command, which a few bytes of bridge do
; from main memory. Another dot command may have run meanwhile, so the bridge
; also brings the loader back from a page of its own.

BRIDGE_BYTES    equ 64

run_forth:
        call    pass_argument
        ld      b,OWN_HEAP_PAGES
        call    free_heap_down_to
        in      a,(PORT_DIVMMC)
        ld      (bridge_image+bridge.divmmc+1-bridge),a
        ld      a,(loader_page)
        ld      (bridge_image+bridge.page+1-bridge),a
        nextreg REG_MMU7,a
        ld      hl,start
        ld      de,WINDOW
        ld      bc,own_stack-start
        ldir
        nextreg REG_MMU7,HEAP_PAGE
        ld      hl,bridge_image
        ld      de,bridge
        ld      bc,BRIDGE_BYTES
        ldir
        ld      hl,bridge
        ld      sp,hl
        rst     $20

bridge_image:
        disp    NAME_BUFFER-BRIDGE_BYTES
; However Forth ends, by BYE, BASIC or a ROM error, there is no warm start to
; come: BYE saves the blocks and gives back the files and pages that it still has.
bridge: ld      hl,ORIGIN
        call    .guarded
        ld      hl,BYE_ENTRY
        call    .guarded
        di
        im      1
.page:  ld      a,0
        nextreg REG_MMU7,a
.divmmc:
        ld      a,0
        out     (PORT_DIVMMC),a
        ld      hl,WINDOW
        ld      de,start
        ld      bc,own_stack-start
        ldir
        jp      forth_ended
; Calls HL so that a ROM error returns too.
.guarded:
        ld      (ERR_SP),sp
        jp      (hl)
        assert  $-bridge<=BRIDGE_BYTES
        ent

forth_ended:
        ld      iy,ERR_NR
        ei
        ld      a,(iy+0)
        ld      (iy+0),NO_ERROR
        inc     a
        jp      z,finish
        cp      10                      ; reports are numbered 1 to 9, then A on
        jr      c,.digit
        add     a,'A'-'0'-10
.digit: add     a,'0'|$80
        ld      (rom_error_code),a
        ld      hl,rom_error_text
        ld      (failure),hl
        jp      finish

rom_error_text: db "Stopped by BASIC error "
rom_error_code: db 0
