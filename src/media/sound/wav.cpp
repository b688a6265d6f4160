#include "media/sound/wav.hpp"

namespace vft::media {

Bytes encode_wav(ByteView samples, unsigned channels, unsigned rate) {
    constexpr unsigned header_size = 44;
    constexpr unsigned format_size = 16;
    constexpr unsigned pcm = 1;
    constexpr unsigned sample_bytes = 2;
    Bytes file;
    file.reserve(header_size + samples.size());
    const auto append_long = [&file](std::size_t value) {
        append_word(file, value & 0xFFFF);
        append_word(file, value >> 16 & 0xFFFF);
    };
    append(file, as_bytes("RIFF"));
    append_long(header_size - 8 + samples.size());
    append(file, as_bytes("WAVEfmt "));
    append_long(format_size);
    append_word(file, pcm);
    append_word(file, channels);
    append_long(rate);
    append_long(std::size_t{rate} * channels * sample_bytes);
    append_word(file, channels * sample_bytes);
    append_word(file, 8 * sample_bytes);
    append(file, as_bytes("data"));
    append_long(samples.size());
    append(file, samples);
    return file;
}

}  // namespace vft::media
