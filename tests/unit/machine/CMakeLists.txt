vft_tests(machine unit USES machine assembler)
