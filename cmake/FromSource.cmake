# The libraries that Debian has no mingw build of, from its source packages under VFT_LIBRARY_SOURCES.
enable_language(C)
set(from ${VFT_LIBRARY_SOURCES})

file(GLOB lua_sources ${from}/lua5.4/*.c)
list(FILTER lua_sources EXCLUDE REGEX "/luac?\\.c$")
set_source_files_properties(${lua_sources} PROPERTIES LANGUAGE CXX)
add_library(lua STATIC ${lua_sources})

add_library(minizip STATIC ${from}/minizip/ioapi.c ${from}/minizip/unzip.c ${from}/minizip/zip.c)
target_compile_definitions(minizip PRIVATE NOCRYPT)
target_link_libraries(minizip PUBLIC ZLIB::ZLIB)

add_library(utf8proc STATIC ${from}/utf8proc/utf8proc.c)
target_compile_definitions(utf8proc PUBLIC UTF8PROC_STATIC)
target_include_directories(utf8proc SYSTEM PUBLIC ${from}/utf8proc)

set(gif_sources egif_lib.c gif_hash.c gifalloc.c openbsd-reallocarray.c)
list(TRANSFORM gif_sources PREPEND ${from}/giflib/)
add_library(gif STATIC ${gif_sources})
target_include_directories(gif SYSTEM PUBLIC ${from}/giflib)

set(SDL2_HEADERS ${from}/sdl2/include)  # the library itself is loaded at run time

foreach(library IN ITEMS gif lua minizip utf8proc)
    target_include_directories(${library} SYSTEM INTERFACE ${from})
    target_compile_options(${library} PRIVATE -w)
    set_target_properties(${library} PROPERTIES UNITY_BUILD OFF)
    string(TOUPPER ${library} name)
    set(${name}_LIBRARY ${library})
endforeach()
