\ The Double-Number word set, and the comparisons that other Forths have.

T{ : PAIR [ 1 2 ] 2LITERAL ; PAIR -> 1 2 }T
T{ -1. D0<  0. D0<  32768. D0< -> TRUE FALSE FALSE }T
T{ 40000. D2*  -3. D2* -> 80000. -6. }T
T{ 80001. D2/  65536. D2/  -3. D2/ -> 40000. 32768. -2. }T

1 2 2VALUE BOTH  3 VALUE ONE
: SET ( x1 x2 x3 -- )  TO ONE TO BOTH ;
T{ BOTH  4 5 TO BOTH BOTH  6 TO ONE ONE -> 1 2 4 5 6 }T
T{ 7 8 9 SET BOTH ONE -> 7 8 9 }T

T{ 1. 2. D>  70000. 2. D>  -1. 1. D<=  1. 1. D<=  1. 1. D>=  -1. 1. D>= -> 0 -1 -1 -1 -1 0 }T
T{ 1. 1. D<>  1. 65537. D<>  0. D0<>  65536. D0<> -> 0 -1 0 -1 }T
T{ 0. D0>  -1. D0>  40000. D0>  65536. D0> -> 0 0 -1 -1 }T
T{ -1 1 <=  1 1 <=  2 1 <=  -1 1 >=  1 1 >=  2 1 >= -> -1 -1 0 0 -1 -1 }T
T{ -1 1 U<=  1 1 U<=  -1 1 U>=  0 1 U>= -> 0 -1 -1 0 }T
T{ -1 0<=  0 0<=  1 0<=  -1 0>=  0 0>= -> -1 -1 0 0 -1 }T
T{ -1 1 UMIN  -1 1 UMAX  -9 SGN  0 SGN  9 SGN -> 1 -1 -1 0 1 }T

TESTING division
T{ -7 2 /  -1 5 MOD -> -3 -1 }T
NEEDS FLOORED
T{ -7 2 /  -1 5 MOD  7 -2 /MOD  -7 3 2 */  -7 3 2 */MOD -> -4 4 -1 -4 -11 1 -11 }T
