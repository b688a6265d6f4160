#include "z80/instructions.hpp"
