vft_part(forth USES machine media z80 base LINKS Threads::Threads)
