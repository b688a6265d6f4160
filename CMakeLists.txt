cmake_minimum_required(VERSION 3.22)
project(vft VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "The vForth toolchain for the ZX Spectrum family")

option(VFT_TESTS "Build the tests" ON)
option(VFT_WERROR "Treat warnings as errors" OFF)
option(VFT_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(VFT_FUZZ "Build the libFuzzer programs (needs Clang)" OFF)

include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Parts.cmake)

# A part uses only parts on earlier lines.
foreach(part IN ITEMS
        base
        z80 language
        media
        assembler machine
        metacompiler runner
        native report debugger
        project
        editor window
        cli)
    if(EXISTS ${PROJECT_SOURCE_DIR}/src/${part}/CMakeLists.txt)
        add_subdirectory(src/${part})
    endif()
endforeach()

include(cmake/Install.cmake)

if(VFT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
