vft_tests(two_compilers system)
