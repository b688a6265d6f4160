// Frames of video as a GIF that plays again and again, at the size of encode_png.
#pragma once

#include <cstdint>
#include <memory>

#include "media/pictures/picture.hpp"

struct GifFileType;

namespace vft::media {

class GifFilm {
public:
    GifFilm();

    void add(const Picture& picture, double seconds);
    std::size_t size() const { return bytes_.size(); }
    // Once, after at least one picture.
    Bytes finish();

private:
    struct Closer {
        void operator()(GifFileType* file) const;
    };

    int hundredths_waited() const;
    void write_waiting_picture();

    Bytes bytes_;
    std::unique_ptr<GifFileType, Closer> file_;
    Picture waiting_;  // until it is known for how long it shows
    Picture shown_;    // by a viewer, after what has been written
    double seconds_ = 0;
    std::int64_t hundredths_written_ = 0;
};

}  // namespace vft::media
