; The command's argument, and the folder that Forth starts in.

; Copies the argument to `name`, without its quotes and outer blanks.
read_argument:
        ld      de,name
        ld      b,0                     ; characters so far
        ld      c,b                     ; 1 between quotes
        ld      hl,(arguments)
        ld      a,h
        or      l
        jr      z,.end
.next:  ld      a,(hl)
        inc     hl
        or      a
        jr      z,.end
        cp      13
        jr      z,.end
        cp      '"'
        jr      z,.quote
        bit     0,c
        jr      nz,.keep
        cp      ':'
        jr      z,.end
        cp      ' '
        jr      nz,.keep
        inc     b
        dec     b
        jr      z,.next
.keep:  inc     b
        jr      z,.too_long
        ld      (de),a
        inc     de
        jr      .next
.quote: inc     c
        jr      .next
.end:   xor     a
        ld      (de),a
        or      b
        ret     z
        dec     de
        dec     b
        ld      a,(de)
        cp      ' '
        jr      z,.end
        ret
.too_long:
        ld      hl,too_long_text
        jp      leave

; Tells the kernel where the name is.
pass_argument:
        ld      hl,name
        ld      de,NAME_BUFFER
        ld      bc,MAX_NAME+1
        ldir
        ld      a,(name)
        or      a
        ret     z
        ld      hl,NAME_BUFFER
        ld      (START_FILE),hl
        ret

too_long_text:  dc "Argument too long"

        ifndef  APPLICATION

; Stays in the caller's folder if the file is there; else goes to vForth's.
choose_directory:
        call    try_file
        ret     nc
        ld      a,DRIVE_C+1
        esxdos  M_GETSETDRV
        ld      a,DEFAULT_DRIVE
        ld      hl,home_path
        esxdos  F_CHDIR
        ld      a,(name)
        ld      hl,no_home_text
        inc     a                       ; these two keep the carry
        dec     a
        jr      nz,.file
        ret     nc
        jp      leave
.file:  call    try_file
        ret     nc
        ld      hl,no_file_text
        jp      leave

; Carry unless `name` is a file that can be read.
try_file:
        ld      hl,name
        ld      a,(hl)
        cp      1
        ret     c
        ld      a,DEFAULT_DRIVE
        ld      b,MODE_READ
        esxdos  F_OPEN
        ret     c
        esxdos  F_CLOSE
        ret

home_path:      db "C:/tools/vForth",0
no_home_text:   dc "No C:/tools/vForth folder"
no_file_text:   dc "Source file not found"

        endif
