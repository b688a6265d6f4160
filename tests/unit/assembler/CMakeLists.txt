vft_tests(assembler unit USES assembler)
