vft_tests(native system USES native runner assembler)
