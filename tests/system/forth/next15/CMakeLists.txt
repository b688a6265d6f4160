vft_tests(next15 system)
