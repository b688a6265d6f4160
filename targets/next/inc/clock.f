\ The date, the time and the machine's particulars, as text. Dates and times have the card's form:
\
\   date   | years from 1980, 7 bits | month, 4 | day, 5 |      time   | hours, 5 | minutes, 6 | seconds / 2, 5 |

: IDE_RTC ( -- n time date ) \ Read the clock; n holds seconds above hundredths. With no clock, time and date are 0.
  0 0 0 0 $01CC M_P3DOS NIP IF  2DROP 0 0  THEN ;

: (.DIGITS) ( u -- ) \ Print two decimal digits.
  BASE @ DECIMAL  SWAP 0 <# # # #> TYPE  BASE ! ;

NEEDS (.DIGITS)
: .FAT-DATE ( date -- ) \ Print a date of the card's, such as 2025-01-31.
  DUP 9 RSHIFT 1980 + 100 /MOD (.DIGITS) (.DIGITS) ." -"
  DUP 5 RSHIFT 15 AND 1 MAX (.DIGITS) ." -"  31 AND 1 MAX (.DIGITS) ;

NEEDS (.DIGITS)
: .FAT-TIME ( time -- ) \ Print a time of the card's, such as 23:59.
  DUP 11 RSHIFT (.DIGITS) ." :"  5 RSHIFT 63 AND (.DIGITS) ;

NEEDS IDE_RTC  NEEDS .FAT-DATE  NEEDS .FAT-TIME
: .NOW ( -- ) \ Print the date and the time.
  IDE_RTC .FAT-DATE SPACE .FAT-TIME DROP ;
: .DATE-TIME ( -- ) \ The same as .NOW.
  .NOW ;

NEEDS UD/
: .FILE-SIZE ( ud -- ) \ Print a size in seven columns: in bytes below a megabyte, else in K or M.
  DUP 16 U< IF 7 D.R EXIT THEN
  1024 UD/  DUP IF  1024 UD/ 5 D.R ."  M"  ELSE  5 D.R ."  K"  THEN ;

\ The drive counts sectors of 512 bytes.
NEEDS F_GETFREE  NEEDS UD/
: .FREE-SIZE ( -- ) \ Print the free space of the current drive, in megabytes or gigabytes, to one decimal.
  [CHAR] * F_GETFREE 44 ?ERROR  2 UD/ 100 UD/  [CHAR] M >R
  OVER 9999 SWAP U< OVER OR IF  1000 UD/  R> DROP [CHAR] G >R  THEN
  BASE @ >R DECIMAL  <# # [CHAR] . HOLD #S #> TYPE  R> BASE !  SPACE R> EMIT ;

NEEDS M_DOSVERSION
: DOSVER ( -- ) \ Print NextZXOS's version, such as 2.07.
  M_DOSVERSION DROP  BASE @ HEX  SWAP 0 <# # # [CHAR] . HOLD #S #> TYPE  BASE ! ;

: .CPU ( -- ) \ Print the name of the processor, which the origin table holds in base 36.
  BASE @  36 BASE !  $10 +ORIGIN @ U.  BASE ! ;
