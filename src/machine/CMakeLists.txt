vft_part(machine USES base z80 media ALONE hardware/bus.cpp)

# The CPU core is of no use unoptimised, and takes minutes to compile with sanitizers or debug tables.
set(VFT_CORE_OPTIONS -O2 -g0 -fno-sanitize=all CACHE INTERNAL "")
set_source_files_properties(hardware/bus.cpp PROPERTIES COMPILE_OPTIONS "${VFT_CORE_OPTIONS}")
