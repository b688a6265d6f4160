\ A constant takes two bytes where a literal takes four, and these are the kernel's commonest.

| 4 CONSTANT 4 ( -- n )
| 8 CONSTANT 8 ( -- n )
| 10 CONSTANT 10 ( -- n )
