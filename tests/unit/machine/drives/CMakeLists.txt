vft_tests(drives unit USES machine assembler)
