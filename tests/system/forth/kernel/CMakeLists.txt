vft_tests(kernel system USES runner)
