// Storage for the many small, plain objects that last as long as a run.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "assembler/budget.hpp"

namespace vft::assembler {

class Arena {
public:
    explicit Arena(Budget& budget) : budget_(budget) {}

    template <typename T>
    T& make(const T& value) {
        static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= alignof(Line));
        return *new (allocate(sizeof(T))) T(value);
    }

    template <typename T>
    std::span<T> make_array(std::size_t count) {
        auto* items = static_cast<T*>(allocate(count * sizeof(T)));
        std::uninitialized_value_construct_n(items, count);
        return {items, count};
    }

    template <typename Container, typename T = typename Container::value_type>
    std::span<T> copy(const Container& items) {
        auto* copied = static_cast<T*>(allocate(items.size() * sizeof(T)));
        std::uninitialized_copy(items.begin(), items.end(), copied);
        return {copied, items.size()};
    }

    std::string_view copy_text(std::string_view text) { return {copy(text).data(), text.size()}; }

private:
    // Of the cache. An object that asks for more than eight bytes' alignment needs an arena to its own kind.
    struct alignas(64) Line {
        std::byte bytes[64];
    };

    void* allocate(std::size_t bytes) {
        bytes = (bytes + 7) & ~std::size_t{7};
        if (bytes > room_) add_block(bytes);
        room_ -= bytes;
        return std::exchange(next_, next_ + bytes);
    }

    void add_block(std::size_t least);

    Budget& budget_;
    std::vector<std::unique_ptr<Line[]>> blocks_;
    std::byte* next_ = nullptr;
    std::size_t room_ = 0;
};

}  // namespace vft::assembler
