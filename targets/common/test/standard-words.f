\ The standard's words in plain vForth, by NEEDS. The dialect's own suite tries them in full.

NEEDS <=  NEEDS >=  NEEDS 2VALUE  NEEDS {:  NEEDS ALLOCATE  NEEDS ONLY  NEEDS ALSO  NEEDS PREVIOUS
NEEDS STD-COMPARE  NEEDS TESTING  NEEDS FAILS"

T{ 2 2 <=  3 2 <=  2 3 >= -> -1 0 0 }T
1 2 2VALUE PAIR
T{ 3 4 TO PAIR PAIR -> 3 4 }T
T{ : MINUS {: A B :} A B - TO A A ; 5 3 MINUS -> 2 }T
T{ 10 ALLOCATE SWAP FREE -> 0 0 }T

TESTING vocabularies in the search order
VOCABULARY ONE  VOCABULARY TWO
ONE DEFINITIONS : FIRST-WORD 1 ;  TWO DEFINITIONS : SECOND-WORD 2 ;
ONLY FORTH DEFINITIONS ALSO ONE ALSO TWO
T{ : BOTH FIRST-WORD SECOND-WORD ; BOTH -> 1 2 }T
T{ PREVIOUS FIRST-WORD FAILS" SECOND-WORD" ONLY -> 1 0 }T

TESTING vForth's meanings stay
T{ S" a" S" A" COMPARE  S" a" S" A" STD-COMPARE -> 0 1 }T
T{ FAILS" 'z'" -> 0 }T

TESTING forgetting a word undoes its changes to the kernel
T{ ' ; 1+ @  MARKER BACK NEEDS RECURSIVE BACK  ' ; 1+ @ = -> -1 }T
