vft_part(base LINKS fmt::fmt ${GCRYPT_LIBRARY} ${EDIT_LIBRARY} ALONE platform_terminal.cpp platform.cpp platform_files.cpp)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS VFT_VERSION="${PROJECT_VERSION}")
