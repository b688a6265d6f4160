vft_part(window USES project runner machine media base)
# Only the headers: see sdl.hpp.
target_include_directories(vft_window SYSTEM PRIVATE ${SDL2_HEADERS})
