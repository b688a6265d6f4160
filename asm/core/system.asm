; What the manifest's choices imply, and the addresses that the kernel shares with the Spectrum's ROM
; and with its own Forth half.

on_next         equ Z80N
        assert  on_next || !HEAP_HEADERS, "heap headers need the Next's memory pages, and so the cpu z80n"
        assert  on_next || !INDIRECT, "indirect threading is vForth 1.5's, which needs the cpu z80n"
        assert  !(INDIRECT && HEAP_HEADERS), "indirect threading needs inline headers"

; Names in the heap leave room for code that is longer and faster.
has_room        equ HEAP_HEADERS

; The 48K is short of memory, so there the manifest says whether words are fused.
        if on_next
has_fuser       equ !INDIRECT
        else
has_fuser       equ FUSER
        endif

rom_print       equ $10
rom_beep        equ $03B5
rom_clear       equ $0DAF
rom_input       equ $15E6
rom_select      equ $1601

sys_last_key    equ $5C08
sys_streams     equ $5C16
sys_flags       equ $5C3B               ; bit 5: a key is waiting
sys_flags2      equ $5C6A               ; bit 3: caps lock
sys_frames      equ $5C78
sys_scrolls     equ $5C8C

; The user variables that machine code reads. variables.f has them all.
user_s0         equ USER_AREA + 6
user_tib        equ USER_AREA + 10
user_width      equ USER_AREA + 12
user_dp         equ USER_AREA + 18
user_blk        equ USER_AREA + 30
user_in         equ USER_AREA + 32
user_context    equ USER_AREA + 40
user_current    equ USER_AREA + 42
user_state      equ USER_AREA + 44
user_base       equ USER_AREA + 46
user_dpl        equ USER_AREA + 48
user_hld        equ USER_AREA + 56
user_prev       equ USER_AREA + 60

; What BLK holds while a file is being read. Block 1 is part of no screen when screens have two blocks.
        if BLOCKS_PER_SCREEN == 2
line_block      equ 1
        else
line_block      equ $FFFF
        endif

; The line being included takes the first buffer's place, except in vForth 1.5, which has only three.
; The 48K keeps all seven, and lends the last one while a file is open.
lends_buffer    equ !on_next
        if lends_buffer
first_block_buffer equ FIRST_BUFFER
last_buffer     equ BUFFER_LIMIT - 516
line_buffer     equ last_buffer + 2
        elseif INDIRECT
first_block_buffer equ FIRST_BUFFER
        else
line_buffer     equ FIRST_BUFFER
first_block_buffer equ FIRST_BUFFER + 516
        endif

heap_window     equ $E000
call_opcode     equ $CD
longest_name    equ 31
stack_margin    equ 128                 ; what the dictionary leaves free below the data stack

stack_is_empty  equ 1                   ; message numbers
dictionary_full equ 2
stack_is_full   equ 7
string_too_long equ 37
