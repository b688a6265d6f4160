\ Words that mean nothing away from the BBC Micro. Each takes nothing, and raises error 15, which names it.

PRIVATE
: REFUSE ( xt -- )  BBC-WORD !  15 ITS ERROR ;
: BBC-ONLY ( "name" -- )  CREATE DOES> CFA REFUSE ;

PUBLIC
\ 6502 code
BBC-ONLY ;CODE IMMEDIATE   BBC-ONLY (;CODE)   BBC-ONLY ASSEMBLER IMMEDIATE
BBC-ONLY CODE   BBC-ONLY END-CODE   BBC-ONLY MACRO

\ The operating system's commands and function keys
BBC-ONLY OS' IMMEDIATE   BBC-ONLY KEY' IMMEDIATE   BBC-ONLY >CLI IMMEDIATE
BBC-ONLY (CLI)   BBC-ONLY OSCLI   BBC-ONLY OSERROR   BBC-ONLY START-KEYS   BBC-ONLY ST-ADDR

\ Its tape and disk filing systems
BBC-ONLY TAPE   BBC-ONLY TLD   BBC-ONLY TSV   BBC-ONLY TR   BBC-ONLY TW   BBC-ONLY TR/W   BBC-ONLY LOCATE
BBC-ONLY (R/W)   BBC-ONLY CREATE-SCREENS   BBC-ONLY FNAME   BBC-ONLY MAXFILES   BBC-ONLY S/FILE

\ Machine code laid with commas is known by the 6502 routines that it jumps to, which lie past the table.
: +ORIGIN ( n -- a ) \ The address n bytes into the kernel's table of start-up values.
  DUP $40 > IF  [ LATEST PFA CFA ] LITERAL REFUSE  THEN  +ORIGIN ;
