#include "media/pictures/gif.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <new>
#include <unordered_map>

namespace vft::media {
namespace {

// In hundredths of a second. Browsers slow a shorter one down to ten.
constexpr int shortest_delay = 2;
constexpr int longest_delay = 60'000;
constexpr std::size_t colours_in_table = 256;
constexpr std::uint32_t unchanged = 0xFFFFFFFF;  // no colour: the picture before shows through

// Writing to memory can fail in no other way.
void require_memory(bool has_worked) {
    if (!has_worked) throw std::bad_alloc();
}

struct Patch {
    int left = Picture::width;
    int top = Picture::height;
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> dots;
};

// The least rectangle that holds every change, or one dot if there is none.
Patch patch_between(const Picture& before, const Picture& after) {
    Patch patch;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < Picture::height; ++y) {
        for (int x = 0; x < Picture::width; ++x) {
            if (before.dot(x, y) == after.dot(x, y)) continue;
            patch.left = std::min(patch.left, x);
            patch.top = std::min(patch.top, y);
            right = std::max(right, x + 1);
            bottom = y + 1;
        }
    }
    if (right == 0) return {0, 0, 1, 1, {unchanged}};
    patch.width = right - patch.left;
    patch.height = bottom - patch.top;
    for (int y = patch.top; y < bottom; ++y) {
        for (int x = patch.left; x < right; ++x)
            patch.dots.push_back(before.dot(x, y) == after.dot(x, y) ? unchanged : after.dot(x, y));
    }
    return patch;
}

int colour_distance(std::uint32_t one, std::uint32_t other) {
    if (one == unchanged || other == unchanged) return one == other ? 0 : INT32_MAX;
    int sum = 0;
    for (const int shift : {16, 8, 0}) {
        const int difference = low_byte(one >> shift) - low_byte(other >> shift);
        sum += difference * difference;
    }
    return sum;
}

// The commonest colours of a patch. Any other is shown as the nearest of them.
class ColourTable {
public:
    explicit ColourTable(const std::vector<std::uint32_t>& dots) {
        std::unordered_map<std::uint32_t, std::size_t> uses;
        for (const std::uint32_t dot : dots) ++uses[dot];
        for (const auto& use : uses) colours_.push_back(use.first);
        std::ranges::sort(colours_, std::greater(), [&](std::uint32_t colour) {
            return std::pair(colour == unchanged ? dots.size() : uses[colour], colour);
        });
        colours_.resize(std::min(colours_.size(), colours_in_table));
        for (const auto& use : uses) {
            const auto nearest = std::ranges::min_element(
                colours_, {}, [&](std::uint32_t colour) { return colour_distance(colour, use.first); });
            indexes_[use.first] = low_byte(nearest - colours_.begin());
        }
    }

    std::uint8_t index_of(std::uint32_t colour) const { return indexes_.at(colour); }
    std::uint32_t operator[](std::uint8_t index) const { return colours_[index]; }
    int transparent_index() const { return colours_.front() == unchanged ? 0 : NO_TRANSPARENT_COLOR; }

    // Its length is a power of two.
    std::vector<GifColorType> for_file() const {
        std::vector<GifColorType> table(std::size_t{1} << GifBitSize(static_cast<int>(colours_.size())));
        std::ranges::transform(colours_, table.begin(), [](std::uint32_t colour) {
            return GifColorType{low_byte(colour >> 16), low_byte(colour >> 8), low_byte(colour)};
        });
        return table;
    }

private:
    std::vector<std::uint32_t> colours_;
    std::unordered_map<std::uint32_t, std::uint8_t> indexes_;
};

void begin_patch(GifFileType* file, const Patch& patch, const ColourTable& table, int delay) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, delay, table.transparent_index()};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    require_memory(EGifPutExtension(file, GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()) ==
                   GIF_OK);
    std::vector<GifColorType> colours = table.for_file();
    const int count = static_cast<int>(colours.size());
    const ColorMapObject map{count, GifBitSize(count), false, colours.data()};
    require_memory(EGifPutImageDesc(file, patch.left, 2 * patch.top, patch.width, 2 * patch.height, false,
                                    &map) == GIF_OK);
}

int append_to_film(GifFileType* file, const GifByteType* bytes, int count) {
    append(*static_cast<Bytes*>(file->UserData), ByteView(bytes, count));
    return count;
}

}  // namespace

void GifFilm::Closer::operator()(GifFileType* file) const { EGifCloseFile(file, nullptr); }

GifFilm::GifFilm() : file_(EGifOpen(&bytes_, append_to_film, nullptr)) {
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> for_ever{1, 0, 0};
    GifFileType* const file = file_.get();
    require_memory(file != nullptr);
    EGifSetGifVersion(file, true);
    require_memory(EGifPutScreenDesc(file, Picture::width, 2 * Picture::height, 8, 0, nullptr) == GIF_OK);
    EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE);
    EGifPutExtensionBlock(file, looping.size(), looping.data());
    EGifPutExtensionBlock(file, for_ever.size(), for_ever.data());
    EGifPutExtensionTrailer(file);
    shown_.dots.assign(std::size_t{Picture::width} * Picture::height, unchanged);
}

int GifFilm::hundredths_waited() const {
    return static_cast<int>(std::llround(seconds_ * 100) - hundredths_written_);
}

void GifFilm::add(const Picture& picture, double seconds) {
    const bool is_new = picture.dots != waiting_.dots;
    if (hundredths_waited() >= (is_new ? shortest_delay : longest_delay)) write_waiting_picture();
    if (is_new) waiting_ = picture;
    seconds_ += seconds;
}

// As `shown_` holds what was really written, the next patch mends any colour that was only near.
void GifFilm::write_waiting_picture() {
    const int delay = std::clamp(hundredths_waited(), shortest_delay, longest_delay);
    hundredths_written_ += delay;
    const Patch patch = patch_between(shown_, waiting_);
    const ColourTable table(patch.dots);
    begin_patch(file_.get(), patch, table, delay);
    std::vector<GifPixelType> row(patch.width);
    auto dot = patch.dots.begin();
    for (int y = patch.top; y < patch.top + patch.height; ++y) {
        for (int x = 0; x < patch.width; ++x, ++dot) {
            row[x] = table.index_of(*dot);
            if (*dot != unchanged) shown_.dots[y * Picture::width + patch.left + x] = table[row[x]];
        }
        for (int copy = 0; copy < 2; ++copy)
            require_memory(EGifPutLine(file_.get(), row.data(), patch.width) == GIF_OK);
    }
}

Bytes GifFilm::finish() {
    write_waiting_picture();
    file_.reset();
    return std::move(bytes_);
}

}  // namespace vft::media
