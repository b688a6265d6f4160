#include "metacompiler/words/words.hpp"

#include <unordered_map>

#include "base/text/text.hpp"

namespace vft::metacompiler {

const Primitive* find_primitive(std::string_view name) {
    static const auto by_name = [] {
        std::unordered_map<std::string_view, const Primitive*> all;
        for (const Primitives topic : {arithmetic_words(), control_words(), defining_words(), memory_words(),
                                       stack_words(), text_words()})
            for (const Primitive& primitive : topic) all.emplace(primitive.name, &primitive);
        return all;
    }();
    const auto found = by_name.find(to_upper(name));
    return found == by_name.end() ? nullptr : found->second;
}

}  // namespace vft::metacompiler
