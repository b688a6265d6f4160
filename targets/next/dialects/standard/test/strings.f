\ The String word set.

TESTING comparing
T{ S" abc" S" abc" COMPARE  S" abc" S" ABC" COMPARE  S" ABC" S" abc" COMPARE -> 0 1 -1 }T
T{ S" ab" S" abc" COMPARE  S" abc" S" ab" COMPARE  S" " S" " COMPARE  S\" \xF0" S" a" COMPARE -> -1 1 0 1 }T
T{ S" ab" S" ab" STR=  S" abc" S" ab" STRING-PREFIX?  S" a" S" ab" STRING-PREFIX? -> TRUE TRUE FALSE }T
T{ S" a" S" a" S=  S" a" S" A" S= -> TRUE FALSE }T

TESTING searching
: LEFT ( a u f -- u f )  ROT DROP ;
T{ S" aAabAb" S" Ab" SEARCH LEFT  S" ab" S" B" SEARCH LEFT -> 2 TRUE 2 FALSE }T
T{ S" ab" S" " SEARCH LEFT  S" ab" S" bc" SEARCH LEFT  S" " S" a" SEARCH LEFT -> 2 TRUE 2 FALSE 0 FALSE }T
T{ S" a,b," ',' SCAN NIP  S" ab" ',' SCAN NIP  S"   a " BL SKIP NIP  S" " BL SKIP NIP -> 3 0 2 0 }T

TESTING literals
: WORDS1 ( -- a u )  [ S" kept" ] SLITERAL ;
: WORDS2 ( -- a )  C" kept" ;
T{ WORDS1 WORDS2 COUNT STR=  WORDS1 DROP HERE U< -> TRUE TRUE }T
T{ S\" \n\q" DROP DUP C@ SWAP 1+ C@ -> 10 34 }T
T{ S" ab" PAD PLACE  S" cd" PAD +PLACE  PAD COUNT S" abcd" STR= -> TRUE }T
T{ HERE S" xyz" S, COUNT S" xyz" STR=  'q' TOUPPER -> TRUE 'Q' }T

TESTING substitutions
CREATE RESULT 20 ALLOT
: GIVES ( a1 u1 a2 u2 -- n f )  2SWAP RESULT 20 SUBSTITUTE >R STR= R> SWAP ;
S" Ann" S" who" REPLACES  S" " S" none" REPLACES
T{ S" Hi %who%, %WHO%%none%" S" Hi Ann, Ann" GIVES -> 3 TRUE }T
T{ S" 5%% of %what% 9%" S" 5% of %what% 9%" GIVES -> 0 TRUE }T
MARKER BACK  S" Bob" S" who" REPLACES
T{ S" %who%" S" Bob" GIVES  BACK  S" %who%" S" Ann" GIVES -> 1 TRUE 1 TRUE }T
T{ S" %who%" RESULT 3 SUBSTITUTE LEFT  S" %who%" RESULT 2 SUBSTITUTE NIP NIP -> 3 1 -78 }T
T{ RESULT 4 RESULT 2 + 9 SUBSTITUTE NIP NIP  RESULT 2 + 4 RESULT 9 SUBSTITUTE NIP NIP -> -78 -78 }T
T{ S" %who%" PAD UNESCAPE S" %who%" GIVES -> 0 TRUE }T
