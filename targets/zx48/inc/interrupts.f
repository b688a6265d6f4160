\ The way into INTERRUPTS. The vectors lie in the dictionary, since in the lowest 16K they would cause snow.

CODE (ISR-ENTRY) ( -- )
  RST 38|  DI  PUSH AF|  PUSH BC|  PUSH HL|
  CALL 0 AA,
  POP HL|  POP BC|  POP AF|  EI  RET C;
\ Every one of the 257 vector bytes is the number of the next page, so all of them lead to one jump.
CREATE (ISR-AREA) ( -- a )
  HERE 255 + 8 RSHIFT  DUP 1+ 257 * 3 + HERE - ALLOT
CONSTANT (ISR-PAGE) ( -- c )
: (ISR-INSTALL) ( routine -- c ) \ Lay the way from mode 2 to a routine, and give the value for register I.
  [ ' (ISR-ENTRY) 6 + ] LITERAL !
  (ISR-PAGE) 8 LSHIFT 257 (ISR-PAGE) 1+ FILL
  [ ' (ISR-ENTRY) ] LITERAL (ISR-PAGE) 1+ 257 *
  $C3 OVER C! 1+ !  (ISR-PAGE) ;
