vft_tests(editors system USES runner)
