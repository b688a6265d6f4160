vft_tests(machine_cases system USES runner assembler)
