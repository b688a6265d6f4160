// The ZX Spectrum Next under NextZXOS, and the ways in which a program starts on it.
#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "base/diagnostic.hpp"
#include "machine/machine.hpp"

namespace vft::machine {

// What the SD card holds in its one folder, the current directory at the start.
struct CardLayout {
    // The image. What a program writes to it stays in memory.
    std::filesystem::path image_folder;
    // Laid over the image, the first on top. New files go to the first; with none, they stay in memory.
    std::vector<std::filesystem::path> user_folders;
    // Changes to the files of the other folders stay in memory.
    bool writes_only_to_first = false;
    // The file that stands for the block file, and takes its writes. If empty they stay in memory.
    // One that does not exist starts as a copy of the image's.
    std::filesystem::path blocks;
    std::function<void(const Diagnostic&)> warn = [](const Diagnostic& warning) { tell(warning); };
    // Hears of each file in the user's folders that is opened.
    std::function<void(const std::filesystem::path&, bool is_written)> note_file;
    // Where that folder is, from the top of the card.
    std::string home = "tools/vForth";
};

struct NextOptions : Options {
    CardLayout card;
    // The program and arguments at the far end of the UART.
    std::vector<std::string> uart_command;
};

class NextZxos;

// The start functions throw an Error if the files are missing or wrong.
class Next : public Machine {
public:
    explicit Next(const NextOptions& options);

    // Loads a BASIC program from the card, and follows it and those that it loads as far as a USR.
    // Afterwards PC is the address called. What BASIC prints does not reach the console sink.
    void start_basic(std::string_view name);
    // As typing ".name arguments".
    void start_dot(ByteView command, std::string_view name, std::string_view arguments);
    void start_nex(ByteView file, std::string_view name);

    // As BASIC's OPEN #, with a channel such as "o>out.txt".
    void open_stream(int stream, std::string_view channel);
    // Puts a file in memory on the card, over any other of that name. It is looked up from the current
    // directory.
    void add_file(std::string_view name, Bytes content);

    std::uint8_t next_register(std::uint8_t number) const;
    void set_next_register(std::uint8_t number, std::uint8_t value);
    std::array<std::uint8_t, 16> ay_registers(int chip) const;
    int layer() const;  // as IDE_MODE gives it: layer + 4 * sub-mode
    std::string current_directory() const;
    std::vector<int> reserved_pages() const;  // beyond the system's own

private:
    NextZxos& os_;
};

std::unique_ptr<Next> make_next(const NextOptions& options);

}  // namespace vft::machine
