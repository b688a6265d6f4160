vft_tests(published_cpu_data unit USES z80 machine LINKS flat_machine nlohmann_json::nlohmann_json ZLIB::ZLIB)
# Unoptimised, the JSON library takes minutes over the 40,100 cases.
target_compile_options(test_published_cpu_data PRIVATE -O1)
