// The esxDOS calls: RST 8 and a code byte.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "machine/firmware/nextzxos/nextzxos.hpp"
#include "media/containers/plus3.hpp"

namespace vft::machine {
namespace {

// clang-format off
enum Hook : std::uint8_t {
    disk_filemap = 0x85, disk_strmstart, disk_strmend, m_dosversion, m_getsetdrv,
    m_gethandle = 0x8D, m_getdate, m_execcmd, m_setcaps = 0x91, m_drvapi, m_geterr, m_p3dos, m_errh,
    f_open = 0x9A, f_close, f_sync, f_read, f_write, f_seek, f_fgetpos, f_fstat, f_ftruncate,
    f_opendir, f_readdir, f_telldir, f_seekdir, f_rewinddir, f_getcwd, f_chdir, f_mkdir, f_rmdir,
    f_stat, f_unlink, f_truncate, f_chmod, f_rename, f_getfree,
};
// clang-format on

constexpr std::uint8_t drive_c = 16;
constexpr std::uint64_t work_of_fetched_byte = 3;
// NextZXOS 2.07 resizes a file as asked, and then reports this unless the file has grown.
constexpr DosError shrinking_error = DosError::bad_path;

}  // namespace

bool NextZxos::call_hook(std::uint8_t code) {
    if (code < disk_filemap || code > f_getfree) return false;
    if (hardware_.card_port && (code >= f_open || code == disk_filemap || code == m_execcmd))
        throw Crash{"a file was used between DISK_STRMSTART and DISK_STRMEND"};
    use_stack();
    if (dot_ && dot_->in_rom_call) dot_->rom_call_lost = true;
    call_ = cpu_;
    cpu_.bc = cpu_.de = cpu_.hl = lost;
    cpu_.a = high_byte(lost);
    cpu_.f = 0;
    try {
        return call_file_hook(code) || call_directory_hook(code) || call_system_hook(code);
    } catch (const DosError error) {
        cpu_.a = static_cast<std::uint8_t>(error);
        cpu_.f = z80::flag::carry;
        return true;
    }
}

bool NextZxos::call_file_hook(std::uint8_t code) {
    const auto file = [this]() -> FileHandle& { return handles_.file(call_.a); };
    switch (code) {
        case f_open: hook_open(); break;
        case f_close: hook_close(); break;
        case f_sync: handles_.sync(file()); break;
        case f_read: hook_read(); break;
        case f_write:
            work_ += work_of_fetched_byte * call_.bc;  // even if the card refuses them
            handles_.write(file(), read(pointer(), call_.bc));
            cpu_.bc = cpu_.de = call_.bc;
            cpu_.hl = static_cast<std::uint16_t>(pointer() + call_.bc);
            break;
        case disk_filemap: hook_file_map(); break;
        case disk_strmstart: hook_start_stream(); break;
        case disk_strmend: hardware_.card_port = nullptr; break;
        case f_seek: hook_seek(); break;
        case f_fgetpos: give_long(file().position); break;
        case f_fstat: write_status(pointer(), *file().node, file().data->size()); break;
        case f_ftruncate: {
            const bool grows = long_argument() > file().data->size();
            handles_.resize(file(), long_argument());
            if (!grows) throw shrinking_error;
            break;
        }
        case f_stat: {
            Node& node = existing_file(path_argument());
            write_status(call_.de, node, node.unsynced ? 0 : card_.open(node)->size());
            break;
        }
        case f_unlink: card_.remove(existing_file(path_argument())); break;
        case f_truncate: {
            FileHandle cut = handles_.open_file(path_argument(), open_mode::write);
            const bool fits = long_argument() <= card_.free_bytes();
            const bool grows = long_argument() > cut.data->size();
            if (fits) handles_.resize(cut, long_argument());
            handles_.close_file(cut);
            if (!fits) throw DosError::full;
            if (!grows) throw shrinking_error;
            break;
        }
        case f_chmod: {
            Node& node = existing_file(path_argument());
            if ((call_.bc & 1) != 0) node.read_only = (high_byte(call_.bc) & 1) == 0;
            break;
        }
        case f_rename: {
            Node* const node = card_.locate(path_argument()).node;
            if (node == nullptr) throw DosError::no_such_file;
            card_.rename(*node, card_.locate(text_at(call_.de)));
            break;
        }
        default: return false;
    }
    return true;
}

bool NextZxos::call_directory_hook(std::uint8_t code) {
    constexpr std::uint32_t entry_bytes = 32;
    switch (code) {
        case f_opendir: hook_open_directory(); break;
        case f_readdir: hook_read_directory(); break;
        case f_telldir: give_long(handles_.directory(call_.a).position * entry_bytes); break;
        case f_seekdir: handles_.directory(call_.a).position = long_argument() / entry_bytes; break;
        case f_rewinddir: handles_.directory(call_.a).position = 0; break;
        case f_getcwd: hook_current_directory(); break;
        case f_chdir: card_.change_directory(path_argument()); break;
        case f_mkdir: card_.create(card_.locate(path_argument()), true); break;
        case f_rmdir: card_.remove(card_.directory(path_argument())); break;
        default: return false;
    }
    return true;
}

bool NextZxos::call_system_hook(std::uint8_t code) {
    switch (code) {
        case m_p3dos: call_p3dos(); break;
        case m_dosversion:
            cpu_.bc = make_word('N', 'X');
            cpu_.de = 0x0207;
            cpu_.hl = make_word('n', 'e');
            cpu_.set_af(dot_ ? 0x0100 : z80::flag::zero);
            break;
        case m_getsetdrv:
            if (call_.a != 0 && (call_.a & ~7) != drive_c) throw DosError::no_drive;
            cpu_.a = drive_c;
            break;
        case m_gethandle:
            if (!dot_ || !memory_.dos_mapped()) throw Crash{"M_GETHANDLE was called outside a dot command"};
            cpu_.a = low_byte(dot_->handle);
            break;
        case m_errh:
            if (!dot_) throw Crash{"M_ERRH was called outside a dot command"};
            dot_->error_handler = call_.hl;
            break;
        case m_execcmd: hook_execute_command(); break;
        case m_geterr: hook_get_error(); break;
        case m_drvapi:
            if (low_byte(call_.bc) == 0) return false;  // the installing of drivers
            cpu_.set_af(z80::flag::carry);              // there is no such driver
            break;
        case m_getdate: give_long(0); throw DosError::no_device;
        case m_setcaps: cpu_.de = std::exchange(capabilities_, call_.a); break;
        case f_getfree: give_long(card_.free_bytes() / 512); break;
        default: return false;
    }
    return true;
}

void NextZxos::give_long(std::uint32_t value) {
    cpu_.bc = static_cast<std::uint16_t>(value >> 16);
    cpu_.de = static_cast<std::uint16_t>(value);
}

std::string NextZxos::text_at(std::uint16_t address, std::uint8_t terminator) const {
    constexpr std::size_t longest = 262;
    std::string text;
    for (; peek(address) != terminator; ++address) {
        if (text.size() == longest) throw DosError::path_too_long;
        text += static_cast<char>(peek(address));
    }
    return text;
}

std::string NextZxos::path_argument() const {
    std::string path = text_at(pointer());
    const bool names_drive = path.size() >= 2 && path[1] == ':';
    if (!names_drive && call_.a != '*' && call_.a != '$' && (call_.a & ~7) != drive_c)
        throw DosError::no_drive;
    return path;
}

Node& NextZxos::existing_file(std::string_view path) {
    Node* const node = card_.locate(path).node;
    if (node == nullptr) throw DosError::no_such_file;
    if (node->directory) throw DosError::bad_name;
    return *node;
}

void NextZxos::hook_open() {
    const std::string path = path_argument();
    const unsigned mode = high_byte(call_.bc);
    cpu_.a = low_byte(handles_.open(path, mode));
    FileHandle& file = handles_.file(cpu_.a);
    if ((mode & open_mode::header) != 0 && file.made_here) {
        file.header_fields = read(call_.de, header_fields_size);
        file.data->resize(file.position = media::plus3_header_size);
    } else if ((mode & open_mode::header) != 0) {
        const Bytes fields = header_fields_of(*file.data);
        write(call_.de, fields);
        if (fields[0] != 0xFF) file.position = media::plus3_header_size;
    }
}

void NextZxos::hook_close() {
    const int handle = call_.a;
    if (handle > Handles::last_file_handle &&
        (handle < Handles::first_directory_handle || handle > Handles::last_directory_handle)) {
        lapse(fmt::format("F_CLOSE of handle {}, which cannot exist, leaves NextZXOS unsafe", handle));
    }
    handles_.close(handle);
}

void NextZxos::hook_read() {
    FileHandle& file = handles_.file(call_.a);
    if (call_.bc == 0) {
        give_long(0);
        throw DosError::input_output;
    }
    const Bytes bytes = handles_.read(file, call_.bc);
    write(pointer(), bytes);
    cpu_.bc = cpu_.de = static_cast<std::uint16_t>(bytes.size());
    cpu_.hl = static_cast<std::uint16_t>(pointer() + bytes.size());
}

void NextZxos::hook_seek() {
    FileHandle& file = handles_.file(call_.a);
    const unsigned whence = low_byte(pointer());
    if (whence > 2) throw Crash{fmt::format("F_SEEK was given mode {}, and has only 0, 1 and 2", whence)};
    const std::int64_t distance = long_argument();
    const std::int64_t wanted = whence == 0 ? distance : file.position + (whence == 1 ? distance : -distance);
    file.position = static_cast<std::uint32_t>(std::clamp<std::int64_t>(wanted, 0, file.data->size()));
    give_long(file.position);
}

std::optional<OpenFile> NextZxos::open_file(int handle) const {
    const auto entry = handles_.files().find(handle);
    if (entry == handles_.files().end()) return std::nullopt;
    const FileHandle& file = entry->second;
    const auto content = [data = file.data] {
        try {
            return data->whole();
        } catch (DosError) {
            return Bytes();
        }
    };
    return OpenFile{
        Card::path_of(*file.node), file.node->sources.empty() ? fs::path() : file.node->sources[0].path,
        file.node->from_image,     file.position,
        file.data->size(),         content};
}

void NextZxos::replace_content(int handle, Bytes content) {
    if (!handles_.files().contains(handle)) return;
    FileHandle& file = handles_.file(handle);
    if ((file.mode & open_mode::write) != 0) return;
    file.data = std::make_shared<FileData>(ByteView(content));
    file.position = 0;
}

}  // namespace vft::machine
