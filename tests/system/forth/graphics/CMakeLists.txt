vft_tests(graphics system USES runner)
