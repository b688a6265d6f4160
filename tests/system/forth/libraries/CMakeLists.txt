vft_tests(libraries system USES runner metacompiler LINKS nlohmann_json::nlohmann_json)
