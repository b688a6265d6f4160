vft_part(metacompiler USES assembler z80 base)
