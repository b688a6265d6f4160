vft_part(assembler USES base z80 media LINKS Boost::boost ${LUA_LIBRARY} ALONE syntax/grammar.cpp)
