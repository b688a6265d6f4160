vft_tests(published_cpu_data unit USES z80 LINKS flat_machine ZLIB::ZLIB)
