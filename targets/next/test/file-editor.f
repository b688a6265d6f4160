\ LED, loaded over a KEY that reads a script. ^G is the EDIT key, ^H to ^K the arrows and ^M ENTER.
NEEDS TESTING  NEEDS PRINTS"  NEEDS KEYS"  NEEDS VIEW  NEEDS UNLINK

VARIABLE BREAKING  0 BREAKING !
: ?TERMINAL ( -- f )  BREAKING @ ;
: KEY ( -- c )  TYPED ;
: CURS ( -- ) ;
NEEDS LED

T{ KEYS" one^Mtwo^GW^GQ" LED vft-led.txt  <OUT VIEW vft-led.txt OUT> PRINTS" |one|two|" -> -1 }T

\ A text that is not saved stays in memory.
T{ KEYS" ^K^GD^J^GI^GQ" LED-EDIT  <OUT VIEW vft-led.txt OUT> PRINTS" |one|two|" -> -1 }T
T{ LED-SAVE  <OUT VIEW vft-led.txt OUT> PRINTS" |two|one|" -> -1 }T

T{ KEYS" lost^GUY^GG2^M^GS^GN^GB^K^GW^GQ" LED vft-led.txt  <OUT VIEW vft-led.txt OUT> PRINTS" |two||one|" -> -1 }T
T{ LED-FILE vft-led2.txt  LED-SAVE  <OUT VIEW vft-led2.txt OUT> PRINTS" |two||one|" -> -1 }T

\ BREAK in a full row folds it, and saving joins the rows again.
KEYS" ^GG1^Mxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx^GQ" LED-EDIT
KEYS" xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx^GQ" LED-EDIT
T{ -1 BREAKING !  KEYS" ^K ^GW^GQ" LED-EDIT  0 BREAKING !
   <OUT VIEW vft-led2.txt OUT> OVER 4 PRINTS" | xx"  -ROT NIP -> -1 93 }T

\ These only show that their packages are loaded.
T{ EDITING LED-FILES LED-PAGES PAGE-EDITOR FORTH -> }T

UNLINK vft-led.txt  UNLINK vft-led2.txt
.TESTS
