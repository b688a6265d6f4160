vft_tests(runner unit USES runner report)
