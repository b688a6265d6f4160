# A plain 64K machine around the core, compiled once for these tests and for the benchmark.
add_library(flat_machine STATIC flat/flat_machine.cpp flat/listening_machine.cpp)
target_include_directories(flat_machine PUBLIC flat)
target_link_libraries(flat_machine PUBLIC vft_z80)
target_compile_options(flat_machine PRIVATE -O2 -g0)

find_library(Z80EX_LIBRARY z80ex REQUIRED)
vft_tests(cpu unit USES z80 LINKS flat_machine ${Z80EX_LIBRARY})
