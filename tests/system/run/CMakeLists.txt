vft_tests(run system USES runner report LINKS nlohmann_json::nlohmann_json)
