\ Headers in the dictionary, each just before its code. A header is known by its address.
\
\   | count | name | link | code ...

| : AWAY ( -- )  ; IMMEDIATE
| : >NFA ( header -- nfa )  ; IMMEDIATE

: <NAME ( xt -- nfa ) \ The name field of a word.
  3 - -1 TRAVERSE ;

: PFA ( nfa -- pfa ) \ The body of the word with this name field.
  >LINK CELL+ >BODY ;

| : EXTENT ( xt -- header a )  <NAME DUP ;

| : HEADER, ( -- )
  HERE DUP (NAME!) DP !  CURRENT@ @ ,  CURRENT@ ! ;

: 2FIND ( a -- xt count true | false ) \ Search CONTEXT, CURRENT and FORTH for a counted string.
  (SEARCH) ;
