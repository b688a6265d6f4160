#include "base/sha256.hpp"

#include <fmt/core.h>
#include <gcrypt.h>

#include <array>

namespace vft {

std::string sha256(ByteView content) {
    [[maybe_unused]] static const char* const initialised = gcry_check_version(nullptr);
    std::array<std::uint8_t, 32> digest{};
    gcry_md_hash_buffer(GCRY_MD_SHA256, digest.data(), content.data(), content.size());
    std::string hex;
    for (const std::uint8_t byte : digest) hex += fmt::format("{:02x}", byte);
    return hex;
}

}  // namespace vft
