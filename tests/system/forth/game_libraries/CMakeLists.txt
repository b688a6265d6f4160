vft_tests(game_libraries system USES runner)
