// A word that the host knows by name, and does in C++. They are in words/.
#pragma once

#include <string_view>

namespace vft::metacompiler {

class Interpreter;

enum class Use {
    ordinary,
    immediate,
    compile_only,  // immediate, and an error outside a definition
};

struct Primitive {
    std::string_view name;
    void (*run)(Interpreter&);
    Use use = Use::ordinary;
};

const Primitive* find_primitive(std::string_view name);

}  // namespace vft::metacompiler
