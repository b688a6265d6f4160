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

// A text that is no longer than this is its own hash, so no other text has that hash.
inline constexpr std::size_t longest_own_hash = 7;

inline std::uint64_t hash_text(std::string_view text) {
    const auto load = [text](auto word, std::size_t at) {
        std::memcpy(&word, &text[at], sizeof word);
        return std::uint64_t{word};
    };
    const auto byte = [load](std::size_t at) { return load(std::uint8_t{}, at); };
    const std::uint64_t size = text.size();
    if (size == 0) return 0;
    if (size < 4) return size << 56 | byte(0) << 16 | byte(size / 2) << 8 | byte(size - 1);
    if (size <= longest_own_hash)
        return size << 56 | load(std::uint32_t{}, 0) << 24 | byte(size - 3) << 16 |
               load(std::uint16_t{}, size - 2);
    std::uint64_t hash = size;
    for (std::size_t at = 0; at + 8 < size; at += 8) hash = mix_hash(hash, load(std::uint64_t{}, at));
    return mix_hash(hash, load(std::uint64_t{}, size - 8)) | std::uint64_t{1}
                                                                 << 63;  // the last word overlaps
}

// Finds arena objects by content. It probes one flat array, where a standard set chases pointers.
template <typename T>
class InternTable {
public:
    template <typename Matches>
    T* find(std::uint64_t hash, Matches matches) const {
        const std::uint64_t key = key_of(hash);
        for (std::size_t at = key & mask(); places_[at].item != nullptr; at = (at + 1) & mask()) {
            if (places_[at].key == key && matches(*places_[at].item)) return places_[at].item;
        }
        return nullptr;
    }

    T& add(std::uint64_t hash, T& item) {
        if (items_.size() * 2 >= places_.size()) {
            for (const Place& old : std::exchange(places_, std::vector<Place>(places_.size() * 2))) {
                if (old.item != nullptr) settle(old);
            }
        }
        items_.push_back(&item);
        settle({key_of(hash), &item});
        return item;
    }

    const std::vector<T*>& items() const { return items_; }  // oldest first

private:
    struct Place {
        std::uint64_t key = 0;
        T* item = nullptr;
    };

    // Mixing loses nothing, and carries every byte of a text down to the bits that choose a place.
    static std::uint64_t key_of(std::uint64_t hash) { return mix_hash(0, mix_hash(0, hash)); }
    std::size_t mask() const { return places_.size() - 1; }

    void settle(Place place) {
        std::size_t at = place.key & mask();
        while (places_[at].item != nullptr) at = (at + 1) & mask();
        places_[at] = place;
    }

    std::vector<Place> places_ = std::vector<Place>(2048);
    std::vector<T*> items_;
};

}  // namespace vft::assembler
