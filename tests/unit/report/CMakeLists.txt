vft_tests(report unit USES report assembler)
