vft_part(report USES forth z80 base LINKS nlohmann_json::nlohmann_json)
