vft_part(media USES base LINKS nlohmann_json::nlohmann_json ZLIB::ZLIB)
