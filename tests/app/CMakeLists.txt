vft_tests(app system USES machine)
