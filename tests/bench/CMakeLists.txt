# A benchmark, not a test: scripts/bench-cpu builds and runs it.
find_library(Z80EX_LIBRARY z80ex REQUIRED)
add_executable(bench_cpu EXCLUDE_FROM_ALL bench_cpu.cpp)
target_link_libraries(bench_cpu PRIVATE flat_machine vft_machine vft_assembler ${Z80EX_LIBRARY})
