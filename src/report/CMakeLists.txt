vft_part(report USES runner media language z80 base LINKS nlohmann_json::nlohmann_json)
