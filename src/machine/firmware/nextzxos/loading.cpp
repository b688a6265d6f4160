// How programs come onto the Next: NextBASIC's loading statements, and streams on files.
#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.hpp"
#include "base/text/text.hpp"
#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "media/containers/plus3.hpp"

namespace vft::machine {
namespace {

constexpr std::size_t bank_bytes = 2 * page_bytes;

class FileChannel final : public Channel {
public:
    FileChannel(Handles& handles, Memory& memory, std::shared_ptr<FileHandle> file)
        : handles_(handles), memory_(memory), file_(std::move(file)) {}

    void put(std::uint8_t byte) override {
        transfer([&] { handles_.write(*file_, {&byte, 1}); });
    }

    std::uint8_t get() override {
        Bytes bytes;
        transfer([&] { bytes = handles_.read(*file_, 1); });
        if (bytes.empty()) throw BasicReport{BasicReport::end_of_file};
        return bytes[0];
    }

    void close() override {
        transfer([&] { handles_.close_file(*file_); });
    }

private:
    // The system pages its own bank in for this, and afterwards BASIC's, whatever was there before.
    void transfer(const std::function<void()>& action) {
        memory_.map(6, 0);
        memory_.map(7, 1);
        try {
            action();
        } catch (DosError) {
            throw BasicReport{BasicReport::invalid_device};
        }
    }

    Handles& handles_;
    Memory& memory_;
    std::shared_ptr<FileHandle> file_;
};

// After SPECTRUM, these set the colours and the width of BASIC's editor.
bool accept_editor_setting(Basic& basic) {
    constexpr std::array settings = {token::ink,  token::paper, token::flash, token::bright,
                                     token::attr, token::chr,   token::screen};
    return std::any_of(settings.begin(), settings.end(), [&](std::uint8_t one) { return basic.accept(one); });
}

std::string_view dos_problem(DosError error) {
    switch (error) {
        case DosError::no_such_file: return "there is no such file";
        case DosError::not_a_directory: return "there is no such directory";
        case DosError::bad_name: return "it is not a file name";
        case DosError::no_drive: return "there is no such drive";
        default: return "the card refuses it";
    }
}

}  // namespace

NextZxos::NextZxos(RunLoop& loop, const NextOptions& options)
    : Rom48(loop, options), card_(options.card), handles_(card_) {
    for (int number = system_pages; number < Memory::page_count; ++number) memory_.guard(number, true);
    trap_direct_calls();
    console_.set_hires_ink = [this](int ink) {
        hardware_.video().timex_mode = hires_mode_ = low_byte(6 | ink << 3);
    };
}

std::string NextZxos::current_directory() const {
    const std::string path = Card::path_of(card_.current());
    return path.size() == 2 ? path + '/' : path;
}

void NextZxos::add_file(std::string_view name, Bytes content) {
    try {
        card_.add_in_memory(name, std::move(content));
    } catch (const DosError error) {
        throw Error(ExitStatus::usage, fmt::format("cannot add '{}': {}", name, dos_problem(error)));
    }
}

// The image's files come first, so that another vForth in the user's folder is not started by mistake.
media::File NextZxos::read_saved_file(std::string_view name) {
    std::optional<Bytes> content = card_.read_from_image(name);
    try {
        if (!content) content = card_.open(existing_file(name))->whole();
    } catch (const DosError error) {
        throw Error(ExitStatus::fault, fmt::format("BASIC cannot load '{}': {}", name, dos_problem(error)));
    }
    media::File file =
        media::read_plus3_file(*content).value_or(media::File{"", media::FileType::code, *content});
    file.name = name;
    return file;
}

void NextZxos::start_basic(std::string_view name) {
    const media::File program = read_saved_file(name);
    if (program.type != media::FileType::basic) {
        throw Error(ExitStatus::fault, Location{std::string(name)},
                    "this is not a BASIC program with a +3DOS header");
    }
    start_program(program);
}

bool NextZxos::perform_statement(Basic& basic, std::uint8_t keyword) {
    const auto second_number = [&] { return basic.accept(',') ? basic.integer(255) : 0xFF; };
    try {
        switch (keyword) {
            case token::load: perform_load(basic); break;
            case '.': perform_dot_command(basic); break;
            case token::cd: card_.change_directory(basic.text()); break;
            case token::run:
                basic.expect(token::at);
                hardware_.set_next_register(reg::speed, basic.integer(3));
                break;
            case token::layer: {
                const int number = basic.integer(255);
                if (!select_layer(number, second_number())) basic.fail("there is no such layer");
                break;
            }
            case token::reg: {
                const int number = basic.integer(255);
                hardware_.set_next_register(number, second_number());
                break;
            }
            case token::spectrum:
                if (!accept_editor_setting(basic)) return false;
                basic.rest_of_statement();
                break;
            case token::open: {
                const int stream = basic.integer(15);
                basic.expect(',');
                open_channel(stream, basic.text());
                break;
            }
            default: return Rom48::perform_statement(basic, keyword);
        }
    } catch (const DosError error) {
        basic.fail(dos_problem(error));
    }
    return true;
}

void NextZxos::perform_load(Basic& basic) {
    const std::string name = basic.text();
    if (name.size() == 2 && name[1] == ':') return card_.change_directory(name);
    if (!basic.accept(token::bank)) {
        return basic.load([&](media::FileType type) {
            media::File file = read_saved_file(name);
            if (file.type != type) basic.fail(fmt::format("'{}' is the wrong type of file", name));
            return file;
        });
    }
    const int first_page = 2 * basic.integer(Memory::page_count / 2 - 1);
    const std::size_t offset = basic.accept(',') ? basic.integer(bank_bytes - 1) : 0;
    if (basic.accept(',')) basic.integer(bank_bytes);
    const Bytes data = read_saved_file(name).data;
    if (offset + data.size() > bank_bytes) basic.fail(fmt::format("'{}' does not fit in a bank", name));
    std::copy(data.begin(), data.end(), memory_.page(first_page) + offset);
    reserve(first_page);
    reserve(first_page + 1);
    basic_pages_.insert({first_page, first_page + 1});
}

void NextZxos::perform_dot_command(Basic& basic) {
    std::string line = basic.rest_of_statement();
    std::erase(line, '"');
    if (!to_lower(line).starts_with("cd "))
        basic.fail("the only dot command that the simulator's BASIC has is .cd");
    card_.change_directory(trim(std::string_view(line).substr(3)));
}

void NextZxos::open_channel(int stream, std::string_view channel) {
    const char kind = channel.size() > 2 && channel[1] == '>' ? to_lower(channel[0]) : '\0';
    // A window that takes the screen's stream is taken to cover the screen.
    if (kind == 'w')
        return attach_stream(stream,
                             stream == 2 ? nullptr : std::make_unique<UnsimulatedChannel>("a text window"));
    if (kind != '\0' && kind != 'i' && kind != 'o' && kind != 'u') throw DosError::bad_name;
    const unsigned mode = kind == 'o'   ? open_mode::write | open_mode::replace
                          : kind == 'u' ? open_mode::read | open_mode::write | open_mode::may_create
                                        : open_mode::read;
    attach_stream(stream, nullptr);
    const auto file =
        std::make_shared<FileHandle>(handles_.open_file(channel.substr(kind != '\0' ? 2 : 0), mode));
    number_stream_file(file);
    attach_stream(stream, std::make_unique<FileChannel>(handles_, memory_, file));
}

void NextZxos::open_stream(int stream, std::string_view channel) {
    if (stream < 0 || stream > 15)
        throw Error(ExitStatus::usage, fmt::format("there is no stream {}: they run from 0 to 15", stream));
    try {
        open_channel(stream, channel);
    } catch (const DosError error) {
        throw Error(ExitStatus::usage,
                    fmt::format("cannot open stream {} on '{}': {}", stream, channel, dos_problem(error)));
    }
}

// The file that a program was started from, which need not lie on the card.
int NextZxos::open_own_file(ByteView content, std::string_view name, std::size_t position) {
    Node& node = *own_files_.emplace_back(std::make_unique<Node>());
    node.name = name;
    node.parent = &card_.current();
    node.readers = 1;
    const auto data = std::make_shared<FileData>(content);
    try {
        return handles_.adopt({&node, data, open_mode::read, static_cast<std::uint32_t>(position)});
    } catch (DosError) {
        throw Error(ExitStatus::fault, Location{std::string(name)}, "no file handle is free to start this");
    }
}

}  // namespace vft::machine
