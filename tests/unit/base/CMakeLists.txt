vft_tests(base unit)
