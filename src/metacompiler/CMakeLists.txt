vft_part(metacompiler USES assembler language z80 base)
