vft_tests(asm_commands system)
