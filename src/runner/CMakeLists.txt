vft_part(runner USES machine media z80 base LINKS Threads::Threads)
