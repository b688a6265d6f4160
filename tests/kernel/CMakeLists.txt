vft_tests(kernel system USES forth)
