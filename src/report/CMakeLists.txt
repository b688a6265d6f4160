vft_part(report USES runner z80 base LINKS nlohmann_json::nlohmann_json)
