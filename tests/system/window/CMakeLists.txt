vft_tests(window system USES window)
target_include_directories(test_window SYSTEM PRIVATE ${SDL2_HEADERS})
