set(cores hardware/bus.cpp hardware/bus_with_waits.cpp)
vft_part(machine USES base z80 media ALONE ${cores})

# The CPU core is of no use unoptimised, and takes minutes to compile with sanitizers or debug tables.
set(VFT_CORE_OPTIONS -O2 -g0 -fno-sanitize=all CACHE INTERNAL "")
set_source_files_properties(${cores} PROPERTIES COMPILE_OPTIONS "${VFT_CORE_OPTIONS}")
