vft_tests(forth unit USES forth report)
