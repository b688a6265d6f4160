\ A test gives some words, then after -> what they should leave on the stack.

NEEDS TESTING
NEEDS MAIN

T{ 0 SQUARE -> 0 }T
T{ 12 SQUARE -> 144 }T
T{ -3 SQUARE -> 9 }T
