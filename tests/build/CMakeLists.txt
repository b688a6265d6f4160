vft_tests(build unit USES build)
