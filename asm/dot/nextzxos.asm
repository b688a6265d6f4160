; What the loader uses of NextZXOS, the ROM and the hardware.

M_GETSETDRV     equ $89
M_GETHANDLE     equ $8D
M_P3DOS         equ $94
F_OPEN          equ $9A
F_CLOSE         equ $9B
F_READ          equ $9D
F_GETCWD        equ $A8
F_CHDIR         equ $A9
MODE_READ       equ 1
DEFAULT_DRIVE   equ '*'
SYSTEM_DRIVE    equ '$'
DRIVE_C         equ 2*8
PATH_BYTES      equ 264

IDE_BANK        equ $01BD
IDE_MODE        equ $01D5
BANK_ALLOCATE   equ 1
BANK_RESERVE    equ 2
BANK_FREE       equ 3
MODE_LORES      equ 1           ; layer + 4 * sub-mode
MODE_HIRES      equ 9
MODE_HICOLOUR   equ 13

ROM_CHAN_OPEN   equ $1601
CLEAR_SCREEN    equ 14

SYSVARS         equ $5B00
ERR_NR          equ $5C3A
NO_ERROR        equ $FF
ERR_SP          equ $5C3D
VARS            equ $5C4B       ; the first of BASIC's fourteen pointers
PROG            equ $5C53
E_LINE          equ $5C59
K_CUR           equ $5C5B
CH_ADD          equ $5C5D
WORKSP          equ $5C61
STKBOT          equ $5C63
STKEND          equ $5C65       ; the last
RAMTOP          equ $5CB2

PORT_DIVMMC     equ $E3
PORT_REGISTER   equ $243B
REG_SPEED       equ $07
REG_MMU7        equ $57
SPEED_28MHZ     equ 3

SCREEN          equ $4000
WINDOW          equ $E000       ; where MMU7 shows a page
PAGE_BYTES      equ $2000
HEAP_PAGE       equ $20

        macro   esxdos function
        rst     $08
        db      function
        endm

; Calls routine DE of the +3DOS set with A, BC', DE' and HL'. Carry on success.
        macro   p3dos routine
        exx
        ld      de,routine
        ld      c,7
        esxdos  M_P3DOS
        endm
