\ The user variables, whose offsets programs know, and the constants of the target.

6 USER S0 ( -- a ) \ Holds the data stack pointer when the stack is empty.
8 USER R0 ( -- a ) \ Holds the return stack pointer when that stack is empty.
10 USER TIB ( -- a ) \ Holds the address of the terminal's input buffer.
12 USER WIDTH ( -- a ) \ Holds the most characters that a new name keeps, up to 31.
14 USER WARNING ( -- a ) \ Holds 1 for messages in words, 0 for their numbers, -1 to run (ABORT) on an error.
16 USER FENCE ( -- a ) \ Holds the address below which FORGET refuses to work.
18 USER DP ( -- a ) \ Holds the first free address of the dictionary.
20 USER VOC-LINK ( -- a ) \ Holds the head of the list of vocabularies.
22 USER FIRST ( -- a ) \ Holds the address of the first block buffer.
24 USER LIMIT ( -- a ) \ Holds the address past the last block buffer.
26 USER HP ( -- a ) \ Holds the heap pointer of the heap's first free byte.
28 USER NMODE ( -- a ) \ Holds 1 while numbers with a point are read as floating point, else 0.
30 USER BLK ( -- a ) \ Holds the block being interpreted, or 0 for the terminal.
32 USER >IN ( -- a ) \ Holds the offset of the unread part of the input.
34 USER OUT ( -- a ) \ Holds a count that EMIT adds one to.
36 USER SCR ( -- a ) \ Holds the screen last listed.
38 USER OFFSET ( -- a ) \ Holds a number that BLOCK adds to the block asked for.
40 USER CONTEXT ( -- a ) \ Holds the vocabulary that is searched first.
42 USER CURRENT ( -- a ) \ Holds the vocabulary that takes new words.
44 USER STATE ( -- a ) \ Holds $C0 while compiling, else 0.
46 USER BASE ( -- a ) \ Holds the base in which numbers are read and printed.
48 USER DPL ( -- a ) \ Holds the count of digits after the last number's point, or -1 if it had none.
50 USER FLD ( -- a ) \ Holds a field width, for the use of programs.
52 USER CSP ( -- a ) \ Holds the stack pointer that !CSP saved.
54 USER R# ( -- a ) \ Holds an editor's cursor position.
56 USER HLD ( -- a ) \ Holds the address of the pictured number's first character.
58 USER USED ( -- a ) \ Holds the block buffer to be reused next.
60 USER PREV ( -- a ) \ Holds the block buffer last asked for.
62 USER LP ( -- a ) \ Holds a cell that CASE may use while compiling.
64 USER PLACE ( -- a ) \ Holds the number of decimal places for floating-point output.
66 USER SOURCE-ID ( -- a ) \ Holds the handle of the file being included, -1 in EVALUATE, else 0.
68 USER SPAN ( -- a ) \ Holds the length of the last line typed.
70 USER HANDLER ( -- a ) \ Holds the innermost CATCH's frame, or 0.
72 USER EXP ( -- a ) \ Holds the exponent of a floating-point number being read.

LABEL INDIRECT 0= [IF]
CREATE (LIB#) ( -- a ) \ Holds the number of sealed libraries that are loading, one inside another.
  HERE EQU library_depth  0 ,
[THEN]

32 CONSTANT BL ( -- c ) \ The blank character.
LABEL COLUMNS CONSTANT C/L ( -- n ) \ The characters in a line of a screen.
16 CONSTANT L/SCR ( -- n ) \ The lines in a screen.
512 CONSTANT B/BUF ( -- n ) \ The bytes in a block.
LABEL BLOCKS_PER_SCREEN CONSTANT B/SCR ( -- n ) \ The blocks in a screen.
LABEL next_word CONSTANT (NEXT) ( -- a ) \ The address of the inner interpreter, which IX holds.

: +ORIGIN ( n -- a ) \ The address n bytes into the table of start-up values.
  LABEL ORIGIN + ;
