vft_part(media USES base language LINKS nlohmann_json::nlohmann_json ZLIB::ZLIB)
