vft_tests(time unit USES machine assembler)
