vft_tests(app system USES assembler machine media)
