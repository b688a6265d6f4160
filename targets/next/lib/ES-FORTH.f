\ ES-FORTH, the Atari's fig-Forth, as a vocabulary laid over this one. See docs/reference/es-forth.md.

\ A failure part-way would leave half a language.
SP@ HERE - 9700 U< 2 ?ERROR

\ Its chain does not run on into FORTH's, which is searched last anyway. So what NEEDS adds there
\ later is found, and never hides a word of the dialect.
FORTH DEFINITIONS
VOCABULARY (ES) ( -- )
' (ES) >BODY CELL+ CONSTANT (ROOT) ( -- a )
0 (ROOT) !  0 (ROOT) 4 + !

: ES-FORTH ( -- ) \ Search ES-FORTH's words first, and define new words among them.
  (ES) DEFINITIONS ;

\ The parts are compiled into FORTH, whose index makes that much faster, and then cut from its chain.
\ Output is off meanwhile, because each word that has a namesake in vForth would print a notice.
: (PART) ( "file" -- )
  OPEN<  [ ' EMITC >BODY ] LITERAL  DUP @ >R >R
  [ ' DROP ] LITERAL R@ !  F_INCLUDE  R> R> SWAP ! ;
: (MOVE-IN) ( -- )
  CURRENT @ @ (ROOT) !  [ ' (PART) >BODY ] LITERAL LFA  DUP @ CURRENT @ !  0 SWAP !  ES-FORTH ;

\ These are written in vForth.
(PART) dialects/es-forth/utilities.f
(PART) dialects/es-forth/sound.f
(PART) dialects/es-forth/controllers.f
(PART) dialects/es-forth/colours.f
(PART) dialects/es-forth/characters.f
(PART) dialects/es-forth/playfield.f
(PART) dialects/es-forth/channels.f
(PART) dialects/es-forth/editor.f
(PART) dialects/es-forth/system.f

\ These give words their fig meanings, each after the last use of its vForth one.
(PART) dialects/es-forth/fig-dictionary.f
(PART) dialects/es-forth/fig-numbers.f
(PART) dialects/es-forth/fig-control.f

\ This is written in ES-FORTH, and comes last so that FORGET MBASE takes nothing else.
HERE FENCE !
(PART) dialects/es-forth/players.f

\ The last word, as in fig-FORTH, where programs start with FORGET TASK.
: TASK ( -- ) ;
(MOVE-IN) (SEAL)
