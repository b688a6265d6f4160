vft_tests(graphics system USES forth)
