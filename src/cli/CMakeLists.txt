get_property(parts GLOBAL PROPERTY VFT_PARTS)

# Each command registers itself, so every object file goes into the program.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(vft ${sources})
target_link_libraries(vft PRIVATE ${parts} CLI11::CLI11)
set_target_properties(vft PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(WIN32)
    enable_language(RC)
    target_sources(vft PRIVATE windows/vft.rc)
    # The deepest nest of includes that the assembler allows takes nearly all of the usual 2 MB.
    target_link_options(vft PRIVATE -Wl,--stack,8388608)
endif()
