vft_tests(es_forth system USES runner)
