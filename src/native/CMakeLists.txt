vft_part(native USES runner assembler language z80 base)
