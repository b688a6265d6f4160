vft_tests(libraries system USES forth metacompiler LINKS nlohmann_json::nlohmann_json)
