vft_tests(hardware unit USES machine assembler)
