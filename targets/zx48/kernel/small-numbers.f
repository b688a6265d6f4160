\ A constant takes two bytes where a literal takes four, and these are the kernel's commonest.

| 4 CONSTANT 4 ( -- n )
| 8 CONSTANT 8 ( -- n )
| 10 CONSTANT 10 ( -- n )
| 13 CONSTANT 13 ( -- n )
| 19 CONSTANT 19 ( -- n )
| 32 CONSTANT 32 ( -- n )
| 36 CONSTANT 36 ( -- n )
| 80 CONSTANT 80 ( -- n )
| 516 CONSTANT 516 ( -- n )
