vft_part(project USES native base media assembler metacompiler runner report LINKS nlohmann_json::nlohmann_json Threads::Threads)
