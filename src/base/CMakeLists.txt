vft_part(base LINKS fmt::fmt ${GCRYPT_LIBRARY} ${EDIT_LIBRARY}
         ALONE platform.cpp platform_child.cpp platform_files.cpp platform_terminal.cpp)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS VFT_VERSION="${PROJECT_VERSION}")
