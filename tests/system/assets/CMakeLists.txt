vft_tests(assets system USES media)
