vft_tests(acornsoft system USES forth)
