vft_tests(editors system USES forth)
