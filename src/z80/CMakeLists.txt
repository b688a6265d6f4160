vft_part(z80 USES base)
