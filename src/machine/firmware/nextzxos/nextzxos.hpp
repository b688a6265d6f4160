// NextZXOS. Its jobs have a file each: esxDOS calls, directories, streaming, error texts, M_P3DOS, direct
// calls of +3DOS, dot commands, loading, and .nexload.
#pragma once

#include <set>

#include "machine/firmware/nextzxos/card_stream.hpp"
#include "machine/firmware/rom48.hpp"
#include "machine/host/card/handles.hpp"

namespace vft::media {
struct Nex;
}

namespace vft::machine {

enum P3dosError : std::uint8_t {
    p3_bad_name = 20,
    p3_bad_parameter = 21,
    p3_no_drive = 22,
    p3_exists = 24,
    p3_end_of_file = 25,
    p3_full = 26,
    p3_not_open = 29,
    p3_page_taken = 36,
    p3_not_implemented = 58,
    p3_no_directory = 69,
};

class NextZxos final : public Rom48 {
public:
    NextZxos(RunLoop& loop, const NextOptions& options);

    // As the Next's, in models/next.hpp.
    void start_basic(std::string_view name);
    void start_dot(ByteView command, std::string_view name, std::string_view arguments);
    void start_nex(ByteView file, std::string_view name);
    void open_stream(int stream, std::string_view channel);
    void add_file(std::string_view name, Bytes content);

    int layer() const { return static_cast<int>(console_.layer()); }
    std::string current_directory() const;
    std::vector<int> reserved_pages() const { return {reserved_.begin(), reserved_.end()}; }

    std::optional<OpenFile> open_file(int handle) const override;
    void replace_content(int handle, Bytes content) override;
    std::vector<fs::path> abandon_open_files() override { return handles_.abandon_open_files(); }
    std::uint64_t work() const override { return Rom48::work() + card_.work(); }
    void save_blocks() override { card_.save_blocks(); }
    void flush() override { card_.save_all(); }

private:
    static constexpr int system_pages = 24;
    static constexpr int lent_screen_page = 0x11;  // holds $6000-$7FFF while a layer needs page 11

    // esxdos.cpp
    bool call_hook(std::uint8_t code) override;
    bool call_file_hook(std::uint8_t code);
    bool call_directory_hook(std::uint8_t code);
    bool call_system_hook(std::uint8_t code);
    std::uint16_t pointer() const { return memory_.dos_mapped() ? call_.hl : call_.ix; }
    std::uint32_t long_argument() const { return static_cast<std::uint32_t>(call_.bc) << 16 | call_.de; }
    void give_long(std::uint32_t value);
    std::string text_at(std::uint16_t address, std::uint8_t terminator = 0) const;
    std::string path_argument() const;
    Node& existing_file(std::string_view path);
    void hook_open();
    void hook_close();
    void hook_read();
    void hook_seek();

    // directories.cpp
    void hook_open_directory();
    void hook_read_directory();
    void hook_current_directory();
    void write_status(std::uint16_t address, const Node& node, std::uint32_t size);

    // streaming.cpp
    void hook_file_map();
    void hook_start_stream();

    // error_texts.cpp
    std::string message_at(std::uint16_t address, std::size_t longest) const;  // its last byte has bit 7 set
    void hook_get_error();

    // p3dos.cpp
    void call_p3dos();
    std::optional<std::uint8_t> ide_mode();
    std::optional<std::uint8_t> ide_bank();
    std::optional<std::uint8_t> ide_path();
    bool select_layer(int number, int sub_mode);
    bool reserve(int number);
    void release(int number);

    // direct_calls.cpp
    void trap_direct_calls();
    void number_stream_file(const std::shared_ptr<FileHandle>& file);
    bool serve_direct_call();
    std::optional<std::uint8_t> perform_direct_call();
    void with_top_bank(int bank, const std::function<void()>& action);

    // dot_command.cpp
    void hook_execute_command();
    void enter_dot_command(ByteView command, std::string_view name, std::uint16_t line_address,
                           std::uint16_t arguments_address);
    bool call_firmware() override;
    bool call_dos_rom();
    void report(const BasicReport& error) override;
    void leave_dot_command();

    // loading.cpp
    bool perform_statement(Basic& basic, std::uint8_t keyword) override;
    void perform_load(Basic& basic);
    void perform_dot_command(Basic& basic);
    media::File read_saved_file(std::string_view name);
    void open_channel(int stream, std::string_view channel);
    int open_own_file(ByteView content, std::string_view name, std::size_t position);

    // nexload.cpp
    void show_loading_screens(const media::Nex& nex);

    // What a dot command must give back.
    struct DotSession {
        int handle = 0;
        std::uint16_t stack = 0;
        std::array<int, 8> slots{};
        std::set<int> reserved;
        bool in_rom_call = false;
        bool rom_call_lost = false;  // a hook has overwritten what RST $18 saved
        std::uint16_t error_handler = 0;
        std::optional<z80::Registers> caller;  // if that is M_EXECCMD's, and not BASIC
    };

    Card card_;
    Handles handles_;
    CardStream card_stream_;
    std::vector<std::unique_ptr<Node>> own_files_;
    std::map<int, std::weak_ptr<FileHandle>> stream_files_;  // by +3DOS's number
    z80::Registers call_;                                    // as they were at the call being answered
    std::set<int> reserved_;
    std::set<int> basic_pages_;  // those of them that BASIC took, which IDE_BANK will not free
    std::optional<DotSession> dot_;
    std::uint8_t capabilities_ = 0;
    bool screen_page_lent_ = false;
    std::uint8_t hires_mode_ = 6;  // for port $FF, with the ink
};

}  // namespace vft::machine
