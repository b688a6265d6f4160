vft_tests(acornsoft system USES runner)
