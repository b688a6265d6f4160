vft_part(assembler USES base z80 media LINKS Boost::boost ${LUA_LIBRARY} ALONE syntax/grammar.cpp)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # In a unit this large GCC stops inlining, even std::min. clang-tidy reads these flags too.
    target_compile_options(vft_assembler PRIVATE --param=inline-unit-growth=200 -Wno-unused-command-line-argument)
endif()
