vft_tests(zx48 system USES media)
