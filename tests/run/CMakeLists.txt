vft_tests(run system USES forth report LINKS nlohmann_json::nlohmann_json)
