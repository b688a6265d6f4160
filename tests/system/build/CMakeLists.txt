vft_tests(projects system)
