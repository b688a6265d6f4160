vft_part(media USES base language LINKS nlohmann_json::nlohmann_json ${GIF_LIBRARY} ${MINIZIP_LIBRARY} ZLIB::ZLIB
         ALONE containers/zip.cpp pictures/raster.cpp)
# For an empty chunk, stb_image copies no bytes to a null pointer.
set_source_files_properties(pictures/raster.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=nonnull-attribute)
