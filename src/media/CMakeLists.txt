vft_part(media USES base LINKS ZLIB::ZLIB)
