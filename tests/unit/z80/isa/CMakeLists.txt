find_library(Z80EX_DASM_LIBRARY z80ex_dasm REQUIRED)
vft_tests(instructions unit USES assembler z80 LINKS ${Z80EX_DASM_LIBRARY})
