vft_part(assembler USES base z80 media LINKS Boost::boost ALONE syntax/grammar.cpp)
