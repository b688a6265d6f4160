#include "runner/boot/target_machine.hpp"

#include <fmt/core.h>

#include <charconv>

#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"
#include "media/containers/medium.hpp"
#include "runner/boot/drive_machine.hpp"
#include "runner/boot/loader.hpp"
#include "runner/console/console.hpp"

namespace vft::runner {
namespace {

bool is_output_channel(std::string_view name) {
    return name.size() > 2 && to_lower(name).starts_with("o>") && name.find_first_of("/\\:") == name.npos;
}

class NextTarget final : public TargetMachine {
public:
    NextTarget(const Image& image, const SessionOptions& options) {
        const Loader loader = read_loader(image.start).value_or(Loader());
        next_ = make_users_next(image.folder, options, loader.folder);
        // What another's loader opens for output is not to replace a file of the user's.
        for (const std::string& name : loader.names) {
            if (image.is_foreign() && is_output_channel(name)) next_->add_file(name.substr(2), {});
        }
        if (image.format == ImageFormat::dot) {
            next_->start_dot(read_file(image.start), "vforth", "");
        } else {
            next_->start_basic(path_to_utf8(image.start.filename()));
        }
    }

    machine::Machine& machine() override { return *next_; }

    void offer(Bytes source) override { next_->add_file(offered_name, std::move(source)); }

private:
    std::unique_ptr<machine::Next> next_;
};

void open_users_stream(machine::Next& next, std::string_view request) {
    int stream = 0;
    const char* const end = request.data() + request.size();
    const auto parsed = std::from_chars(request.data(), end, stream);
    if (parsed.ec != std::errc{} || parsed.ptr == end || *parsed.ptr != '=' || stream < 0 || stream > 15) {
        throw Error(
            ExitStatus::usage,
            fmt::format("'{}' is not a stream from 0 to 15 and its channel, as in 13=o>out.txt", request));
    }
    next.open_stream(stream, std::string_view(parsed.ptr + 1, end));
}

// Block writes would spoil any other kind of file.
void require_block_file(const fs::path& path) {
    if (!media::format_of(path) && !language::is_forth_source(path) && !fs::is_directory(path)) return;
    throw Error(ExitStatus::usage, {path_to_utf8(path)},
                "for this target --blocks takes a block file, such as !Blocks-64.bin; 'vft blocks' converts "
                "other stores");
}

}  // namespace

std::unique_ptr<machine::Next> make_users_next(const fs::path& image_folder, const SessionOptions& options,
                                               const std::optional<std::string>& card_folder) {
    if (!options.blocks.empty()) require_block_file(options.blocks);
    machine::NextOptions wanted{options.for_machine()};
    wanted.card.image_folder = image_folder;
    wanted.card.home = card_folder.value_or(wanted.card.home);
    wanted.card.user_folders = options.folders;
    wanted.card.writes_only_to_first = options.scratch != nullptr;
    wanted.card.blocks = options.blocks;
    if (options.console != nullptr) {
        wanted.card.warn = std::bind_front(&Console::warn, options.console);
        wanted.card.note_file = std::bind_front(&Console::note_file, options.console);
    }
    wanted.uart_command = options.uart;
    std::unique_ptr<machine::Next> next = machine::make_next(wanted);
    for (const std::string& request : options.streams) open_users_stream(*next, request);
    return next;
}

std::unique_ptr<TargetMachine> switch_on(const Image& image, const SessionOptions& options) {
    if (image.format == ImageFormat::next || image.format == ImageFormat::dot) {
        if (!options.faults.empty()) throw Error(ExitStatus::usage, "--fault is for the 48K's drives");
        return std::make_unique<NextTarget>(image, options);
    }
    return switch_on_with_drives(image, options);
}

void save_blocks_while_idle(machine::Machine& machine) {
    try {
        machine.files().save_blocks();
    } catch (const Error&) {
        // The blocks stay unsaved, so Machine::flush tries again and says why.
    }
}

void abandon_open_files(machine::Machine& machine, Console& console) {
    for (const fs::path& file : machine.files().abandon_open_files()) {
        console.warn({Severity::warning,
                      {shown_path(file, {})},
                      "the program failed before it had closed this file, so the earlier one is kept",
                      {}});
    }
}

}  // namespace vft::runner
