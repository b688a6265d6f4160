vft_tests(standard system USES runner)
