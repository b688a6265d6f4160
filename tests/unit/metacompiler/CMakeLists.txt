vft_tests(metacompiler unit USES metacompiler)
