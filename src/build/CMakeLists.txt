vft_part(build USES base media assembler metacompiler forth LINKS nlohmann_json::nlohmann_json Threads::Threads)
