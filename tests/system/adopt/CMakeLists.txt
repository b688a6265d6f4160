vft_tests(adopt system)
