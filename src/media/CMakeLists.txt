vft_part(media USES base language LINKS nlohmann_json::nlohmann_json ${GIF_LIBRARY} ${MINIZIP_LIBRARY} ZLIB::ZLIB
         ALONE containers/zip.cpp pictures/raster.cpp)
