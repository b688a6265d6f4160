// Hashing, and the table that keeps one of each name, statement and expansion.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>
#include <vector>

namespace vft::assembler {

constexpr std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t more) {
    hash = (hash ^ more) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

inline std::uint64_t mix_hash(std::uint64_t hash, const void* pointer) {
    return mix_hash(hash, static_cast<std::uint64_t>(reinterpret_cast<std::uintptr_t>(pointer)));
}

inline std::uint64_t hash_text(std::string_view text) {
    const auto load = [text](auto word, std::size_t at) {
        std::memcpy(&word, &text[at], sizeof word);
        return std::uint64_t{word};
    };
    const std::size_t size = text.size();
    std::uint64_t hash = mix_hash(0, std::uint64_t{size});
    if (size < 4) {
        for (std::size_t at = 0; at < size; ++at) hash = mix_hash(hash, load(std::uint8_t{}, at));
        return hash;
    }
    // The last word overlaps the one before it.
    if (size <= 8) return mix_hash(hash, load(std::uint32_t{}, 0) << 32 | load(std::uint32_t{}, size - 4));
    for (std::size_t at = 0; at + 8 < size; at += 8) hash = mix_hash(hash, load(std::uint64_t{}, at));
    return mix_hash(hash, load(std::uint64_t{}, size - 8));
}

// Finds arena objects by content. It probes one flat array, where a standard set chases pointers.
template <typename T>
class InternTable {
public:
    template <typename Matches>
    T* find(std::uint64_t hash, Matches matches) const {
        const std::uint32_t key = key_of(hash);
        for (std::size_t at = key & mask(); places_[at].number != 0; at = (at + 1) & mask()) {
            if (places_[at].key != key) continue;
            if (T* item = items_[places_[at].number - 1]; matches(*item)) return item;
        }
        return nullptr;
    }

    T& add(std::uint64_t hash, T& item) {
        if (items_.size() * 2 >= places_.size()) {
            for (const Place& old : std::exchange(places_, std::vector<Place>(places_.size() * 2))) {
                if (old.number != 0) settle(old);
            }
        }
        items_.push_back(&item);
        settle({key_of(hash), static_cast<std::uint32_t>(items_.size())});
        return item;
    }

    const std::vector<T*>& items() const { return items_; }  // oldest first

private:
    struct Place {
        std::uint32_t key = 0;
        std::uint32_t number = 0;  // in items_, from 1
    };

    // One more round carries the last bytes of a text down to the bits that choose a place.
    static std::uint32_t key_of(std::uint64_t hash) { return static_cast<std::uint32_t>(mix_hash(0, hash)); }
    std::size_t mask() const { return places_.size() - 1; }

    void settle(Place place) {
        std::size_t at = place.key & mask();
        while (places_[at].number != 0) at = (at + 1) & mask();
        places_[at] = place;
    }

    std::vector<Place> places_ = std::vector<Place>(2048);
    std::vector<T*> items_;
};

}  // namespace vft::assembler
