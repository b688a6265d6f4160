vft_tests(projects system LINKS nlohmann_json::nlohmann_json)
