vft_tests(language unit USES language)
