\ The graphics part: the BBC Micro's VDU driver, which takes commands as control codes and parameters.
\ Mode 7 is the Next's console. In the other modes text goes there too, unseen, for any stream or log.

INCLUDE dialects/acornsoft/pixels.f
INCLUDE dialects/acornsoft/canvas.f
INCLUDE dialects/acornsoft/plot.f
INCLUDE dialects/acornsoft/glyphs.f

CREATE PARAMETERS ( -- a )  9 ALLOT
VARIABLE COMMAND ( -- a )    \ the entry of the command whose parameters are coming, or 0
VARIABLE RECEIVED ( -- a )
VARIABLE DISABLED ( -- a )   \ true from VDU 21 to VDU 6

: BYTE ( n -- c )  PARAMETERS + C@ ;
: PAIR ( n -- x y )  PARAMETERS + 2@ SWAP ;

: DEFAULT-COLOURS ( -- )
  0 7 >PEN DUP INK ! FOREGROUND !  0 PAPER !  0 BACKGROUND !  SHOWING @ IF DEFAULT-PALETTE THEN ;
: DEFAULT-WINDOWS ( -- )  WHOLE-GRAPHICS-WINDOW  0 31 CELLS-ACROSS 1- 0 TEXT-WINDOW ;

: MODE, ( fatness colours -- )  SWAP C, 1- C, ;
CREATE MODES ( -- a )
  0 2 MODE,  1 4 MODE,  2 16 MODE,  0 2 MODE,  1 2 MODE,  2 4 MODE,  1 2 MODE,  1 2 MODE,

: SET-MODE ( n -- )
  7 AND  DUP 7 = IF HIDE-CANVAS ELSE SHOW-CANVAS THEN
  2* MODES + COUNT FATNESS ! C@ LAST-COLOUR !
  0 JOINED !  DEFAULT-COLOURS DEFAULT-WINDOWS  SHOWING @ IF CLEAR-TEXT THEN  CLS ;

\ The commands. Like the BBC Micro's mode 7, the console has no graphics.
: VDU-SEPARATE ( -- )  0 JOINED ! ;
: VDU-JOIN ( -- )      SHOWING @ JOINED ! ;
: VDU-CLEAR ( -- )     SHOWING @ IF CLEAR-GRAPHICS THEN ;
: VDU-COLOUR ( -- )    0 0 BYTE >PEN  0 BYTE 128 < IF INK ELSE PAPER THEN ! ;
: VDU-GCOL ( -- )      0 BYTE 1 BYTE >PEN  1 BYTE 128 < IF FOREGROUND ELSE BACKGROUND THEN ! ;
: VDU-PALETTE ( -- )   SHOWING @ IF 1 BYTE 0 BYTE ACTUAL-COLOUR! THEN ;
: VDU-DISABLE ( -- )   -1 DISABLED ! ;
: VDU-MODE ( -- )      0 BYTE SET-MODE ;
: VDU-VIEWPORT ( -- )  0 PAIR 4 PAIR GRAPHICS-WINDOW ;
: VDU-PLOT ( -- )      SHOWING @ IF 0 BYTE 1 PAIR PLOT-SHAPE THEN ;
: VDU-WINDOW ( -- )    0 BYTE 1 BYTE 2 BYTE 3 BYTE TEXT-WINDOW ;
: VDU-ORIGIN ( -- )    0 PAIR ORIGIN 2! ;
: VDU-TAB ( -- )
  SHOWING @ IF  0 BYTE 1 BYTE PLACE-TEXT EXIT  THEN
  1 BYTE 24 <  0 BYTE C/L < AND IF  22 EMITC 1 BYTE EMITC 0 BYTE EMITC  THEN ;
\ Below 32 it would set up the cursor, which is not drawn here.
: VDU-DEFINE ( -- )
  0 BYTE BL < IF EXIT THEN
  0 BYTE 128 < 5 ITS ?ERROR  PARAMETERS 1+ 0 BYTE GLYPH 8 CMOVE ;
: VDU-PRINTER ( -- )  [ OURS >VDU ] LITERAL REFUSE ;

: COMMAND, ( code parameters "name" -- )  SWAP C, C, ' , ;
CREATE COMMANDS ( -- a )
   1 1 COMMAND, VDU-PRINTER       2 0 COMMAND, VDU-PRINTER    4 0 COMMAND, VDU-SEPARATE
   5 0 COMMAND, VDU-JOIN         16 0 COMMAND, VDU-CLEAR     17 1 COMMAND, VDU-COLOUR
  18 2 COMMAND, VDU-GCOL         19 5 COMMAND, VDU-PALETTE   20 0 COMMAND, DEFAULT-COLOURS
  21 0 COMMAND, VDU-DISABLE      22 1 COMMAND, VDU-MODE      23 9 COMMAND, VDU-DEFINE
  24 8 COMMAND, VDU-VIEWPORT     25 5 COMMAND, VDU-PLOT      26 0 COMMAND, DEFAULT-WINDOWS
  28 4 COMMAND, VDU-WINDOW       29 4 COMMAND, VDU-ORIGIN    31 2 COMMAND, VDU-TAB
  0 C,

: FIND-COMMAND ( c -- entry | 0 )
  COMMANDS BEGIN DUP C@ WHILE  2DUP C@ = IF NIP EXIT THEN  4 +  REPEAT 2DROP 0 ;

: ?OBEY ( -- )
  COMMAND @ 1+ C@ RECEIVED @ = IF  COMMAND @ 2+ @  0 COMMAND !  EXECUTE  THEN ;

\ The console's codes above 127 are not the BBC Micro's, which in mode 7 take up a blank cell.
: TO-CONSOLE ( c -- )
  DUP 127 > IF DROP BL THEN  DUP BL < OVER PLAIN-CONTROL? 0= AND IF DROP ELSE SEND-TEXT THEN ;

: TAKE-BYTE ( c -- )
  DISABLED @ IF  6 - DISABLED !  EXIT THEN
  COMMAND @ IF  PARAMETERS RECEIVED @ + C!  1 RECEIVED +!  ?OBEY EXIT  THEN
  DUP BL < IF  DUP FIND-COMMAND ?DUP IF  NIP COMMAND !  0 RECEIVED !  ?OBEY EXIT  THEN THEN
  SHOWING @ IF  DUP JOINED @ IF JOINED-BYTE ELSE TEXT-BYTE THEN  THEN  TO-CONSOLE ;

\ The text being printed may lie in the window that drawing uses.
: VDU ( c -- )  MMU7@ >R  255 AND TAKE-BYTE  R> MMU7! ;
: VDU-CELL ( x -- )  DUP VDU 8 RSHIFT VDU ;

: NEW-MODE ( n -- )  22 VDU VDU ;
: PLOT-AT ( code x y -- )  25 VDU ROT VDU SWAP VDU-CELL VDU-CELL ;

1 FATNESS !  1 LAST-COLOUR !

' VDU ' SEND RUNS
' HIDE-CANVAS ' STOP-GRAPHICS RUNS
' VDU OURS >VDU RUNS
' NEW-MODE OURS MODE RUNS
' PLOT-AT OURS PLOT RUNS
