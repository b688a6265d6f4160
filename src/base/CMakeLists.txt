# The system's headers define macros that must not reach the other files of a unity build.
file(GLOB platform_sources platform/*.cpp)
vft_part(base LINKS fmt::fmt ${GCRYPT_LIBRARY} ${EDIT_LIBRARY} ${UTF8PROC_LIBRARY} ${CMAKE_DL_LIBS}
         ALONE ${platform_sources})
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS VFT_VERSION="${PROJECT_VERSION}")
