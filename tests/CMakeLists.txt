find_package(doctest REQUIRED)

add_library(test_support STATIC support/main.cpp support/support.cpp)
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_link_libraries(test_support PUBLIC vft_base doctest::doctest)
set_target_properties(test_support PROPERTIES UNITY_BUILD OFF)
set_source_files_properties(support/support.cpp PROPERTIES
    COMPILE_DEFINITIONS VFT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# vft_tests(NAME unit|system [USES part...] [LINKS library...])
#
# Makes the program test_NAME from the .cpp files of the current folder. A unit test needs only the
# parts that it links, and also runs under the sanitizers. A system test needs vft and built images.
function(vft_tests name label)
    cmake_parse_arguments(TESTS "" "" "USES;LINKS" ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
    list(TRANSFORM TESTS_USES PREPEND vft_)
    add_executable(test_${name} ${sources})
    target_link_libraries(test_${name} PRIVATE test_support ${TESTS_USES} ${TESTS_LINKS})
    target_compile_options(test_${name} PRIVATE -O0)
    set_target_properties(test_${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
    add_test(NAME ${name} COMMAND test_${name})
    set_tests_properties(${name} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77)
    add_dependencies(${label}_tests test_${name})
endfunction()

add_custom_target(unit_tests)
add_custom_target(system_tests DEPENDS vft)

file(GLOB_RECURSE lists CONFIGURE_DEPENDS unit/CMakeLists.txt system/CMakeLists.txt)
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
add_subdirectory(bench)
add_subdirectory(fuzz)
