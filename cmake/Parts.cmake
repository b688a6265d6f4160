# vft_part(NAME [USES part...] [LINKS library...] [ALONE file...])
#
# Makes the library vft_NAME from every .cpp file under the current folder. In a unity build a part
# is one translation unit, except for the files named by ALONE. A file named *_posix.cpp or
# *_windows.cpp is for that system only.
function(vft_part name)
    cmake_parse_arguments(PART "" "" "USES;LINKS;ALONE" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    if(WIN32)
        list(FILTER sources EXCLUDE REGEX "_posix\\.cpp$")
    else()
        list(FILTER sources EXCLUDE REGEX "_windows\\.cpp$")
    endif()
    add_library(vft_${name} STATIC ${sources})
    target_include_directories(vft_${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    list(TRANSFORM PART_USES PREPEND vft_)
    target_link_libraries(vft_${name} PUBLIC ${PART_USES} ${PART_LINKS})
    set_target_properties(vft_${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    set_source_files_properties(${PART_ALONE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    set_property(GLOBAL APPEND PROPERTY VFT_PARTS vft_${name})
endfunction()
